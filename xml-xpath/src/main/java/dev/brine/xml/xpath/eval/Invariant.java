package dev.brine.xml.xpath.eval;

/** A part of a predicate that has the same value for every node, such as an absolute path. It is evaluated once. */
public final class Invariant extends StoredValue {
    private final Expr expr;
    private final int slot;

    public Invariant(Expr expr, int slot) {
        super(expr.type, expr);
        this.expr = expr;
        this.slot = slot;
    }

    public static boolean suits(Expr expr) {
        return expr.needs == 0 && !(expr instanceof StoredValue);
    }

    @Override
    Object value(Focus focus) {
        Object value = focus.run.slots[slot];
        if (value == null) {
            value = switch (type) {
                case NODES -> expr.nodes(focus).summarised();
                case NUMBER -> expr.number(focus);
                case STRING -> expr.string(focus);
                default -> expr.test(focus);
            };
            focus.run.slots[slot] = value;
        }
        return value;
    }
}
