package dev.brine.xml.xpath.value;

/** The operators that compare. */
public enum Relation {
    EQUAL,
    UNEQUAL,
    LESS,
    AT_MOST,
    GREATER,
    AT_LEAST;

    /** Tells whether this compares strings as strings. The others make numbers of them. */
    public boolean isEquality() {
        return this == EQUAL || this == UNEQUAL;
    }

    /** Returns the relation that holds with the operands swapped. */
    public Relation mirrored() {
        return switch (this) {
            case EQUAL, UNEQUAL -> this;
            case LESS -> GREATER;
            case AT_MOST -> AT_LEAST;
            case GREATER -> LESS;
            case AT_LEAST -> AT_MOST;
        };
    }

    public boolean holds(double left, double right) {
        return switch (this) {
            case EQUAL -> left == right;
            case UNEQUAL -> left != right;
            case LESS -> left < right;
            case AT_MOST -> left <= right;
            case GREATER -> left > right;
            case AT_LEAST -> left >= right;
        };
    }

    public boolean holds(String left, String right) {
        return isEquality()
                ? left.equals(right) == (this == EQUAL)
                : holds(XPathNumbers.parse(left), XPathNumbers.parse(right));
    }
}
