package dev.brine.xml.xpath.eval;

import java.util.List;

/** A run of {@code or}, or a run of {@code and}. */
public final class Logic extends Expr {
    private final Expr[] operands;

    /** The value of an operand that settles the whole. */
    private final boolean decisive;

    private Logic(List<Expr> operands, boolean decisive) {
        super(ValueType.BOOLEAN, needsOf(operands), operands);
        this.operands = operands.toArray(new Expr[0]);
        this.decisive = decisive;
    }

    public static Logic anyOf(List<Expr> operands) {
        return new Logic(operands, true);
    }

    public static Logic allOf(List<Expr> operands) {
        return new Logic(operands, false);
    }

    @Override
    public boolean test(Focus focus) {
        for (Expr operand : operands) {
            if (operand.test(focus) == decisive) {
                return decisive;
            }
        }
        return !decisive;
    }
}
