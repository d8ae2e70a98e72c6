package dev.brine.xml.xpath.eval;

/** A value that stands in the query. */
public final class Literal extends StoredValue {
    static final Literal TRUE = new Literal(true);
    static final Literal FALSE = new Literal(false);

    private final Object value;

    public Literal(Object value) {
        super(ValueType.of(value));
        this.value = value;
    }

    @Override
    Object value(Focus focus) {
        return value;
    }
}
