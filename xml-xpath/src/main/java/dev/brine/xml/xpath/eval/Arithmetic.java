package dev.brine.xml.xpath.eval;

import java.util.List;

/** A run of operators on numbers, which is worked from the left. */
public final class Arithmetic extends Expr {
    /** What is done to the result so far. */
    public enum Operator {
        PLUS,
        MINUS,
        TIMES,
        DIV,
        MOD
    }

    private final Expr[] operands;
    private final Operator[] operators;

    public Arithmetic(List<Expr> operands, List<Operator> operators) {
        super(ValueType.NUMBER, needsOf(operands), operands);
        this.operands = operands.toArray(new Expr[0]);
        this.operators = operators.toArray(new Operator[0]);
    }

    /** Returns an operand with some minus signs before it. Subtracting from zero would lose the sign of -0. */
    public static Arithmetic signed(Expr operand, int minusSigns) {
        return new Arithmetic(List.of(operand, new Literal(minusSigns % 2 == 0 ? 1.0 : -1.0)), List.of(Operator.TIMES));
    }

    @Override
    public double number(Focus focus) {
        double result = operands[0].number(focus);
        for (int i = 0; i < operators.length; i++) {
            double operand = operands[i + 1].number(focus);
            result = switch (operators[i]) {
                case PLUS -> result + operand;
                case MINUS -> result - operand;
                case TIMES -> result * operand;
                case DIV -> result / operand;
                case MOD -> result % operand;
            };
        }
        return result;
    }
}
