package dev.brine.xml.xpath.eval;

import java.util.Locale;

/** The functions of section 4 of XPath 1.0: what each gives, and the fewest and the most arguments that it takes. */
public enum CoreFunction {
    LAST(ValueType.NUMBER, 0, 0),
    POSITION(ValueType.NUMBER, 0, 0),
    COUNT(ValueType.NUMBER, 1, 1),
    ID(ValueType.NODES, 1, 1),
    LOCAL_NAME(ValueType.STRING, 0, 1),
    NAMESPACE_URI(ValueType.STRING, 0, 1),
    NAME(ValueType.STRING, 0, 1),
    STRING(ValueType.STRING, 0, 1),
    CONCAT(ValueType.STRING, 2, Integer.MAX_VALUE),
    STARTS_WITH(ValueType.BOOLEAN, 2, 2),
    CONTAINS(ValueType.BOOLEAN, 2, 2),
    SUBSTRING_BEFORE(ValueType.STRING, 2, 2),
    SUBSTRING_AFTER(ValueType.STRING, 2, 2),
    SUBSTRING(ValueType.STRING, 2, 3),
    STRING_LENGTH(ValueType.NUMBER, 0, 1),
    NORMALIZE_SPACE(ValueType.STRING, 0, 1),
    TRANSLATE(ValueType.STRING, 3, 3),
    BOOLEAN(ValueType.BOOLEAN, 1, 1),
    NOT(ValueType.BOOLEAN, 1, 1),
    TRUE(ValueType.BOOLEAN, 0, 0),
    FALSE(ValueType.BOOLEAN, 0, 0),
    LANG(ValueType.BOOLEAN, 1, 1),
    NUMBER(ValueType.NUMBER, 0, 1),
    SUM(ValueType.NUMBER, 1, 1),
    FLOOR(ValueType.NUMBER, 1, 1),
    CEILING(ValueType.NUMBER, 1, 1),
    ROUND(ValueType.NUMBER, 1, 1);

    public final int fewest;
    public final int most;

    final ValueType result;

    CoreFunction(ValueType result, int fewest, int most) {
        this.result = result;
        this.fewest = fewest;
        this.most = most;
    }

    /** Returns the name in a query. */
    public String spelling() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether the argument must be nodes. All other arguments are converted. */
    public boolean takesNodes() {
        return this == COUNT || this == SUM || this == LOCAL_NAME || this == NAMESPACE_URI || this == NAME;
    }

    /** Returns the parts of the focus that the function reads by itself. */
    int needs() {
        return switch (this) {
            case LAST -> Expr.SIZE;
            case POSITION -> Expr.POSITION;
            case LANG -> Expr.NODE;
            default -> 0;
        };
    }
}
