package dev.brine.xml.xpath.syntax;

import dev.brine.xml.xpath.eval.Arithmetic;
import dev.brine.xml.xpath.eval.Comparisons;
import dev.brine.xml.xpath.eval.Expr;
import dev.brine.xml.xpath.eval.Logic;
import dev.brine.xml.xpath.value.Relation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The levels of binary operators, tightest first. */
enum Precedence {
    PRODUCT,
    SUM,
    ORDER,
    EQUALITY,
    AND,
    OR;

    /** Takes an operator of this level, if one is next. */
    @Nullable
    String accept(QueryScanner in) {
        for (String operator : operators()) {
            if (in.acceptOperator(operator)) {
                return operator;
            }
        }
        return null;
    }

    Expr join(List<Expr> operands, List<String> operators) {
        return switch (this) {
            case OR -> Logic.anyOf(operands);
            case AND -> Logic.allOf(operands);
            case EQUALITY, ORDER ->
                new Comparisons(
                        operands, operators.stream().map(Precedence::relation).toList());
            case SUM, PRODUCT ->
                new Arithmetic(
                        operands, operators.stream().map(Precedence::arithmetic).toList());
        };
    }

    /** An operator comes before any shorter one that it starts with. */
    private List<String> operators() {
        return switch (this) {
            case OR -> List.of("or");
            case AND -> List.of("and");
            case EQUALITY -> List.of("=", "!=");
            case ORDER -> List.of("<=", "<", ">=", ">");
            case SUM -> List.of("+", "-");
            case PRODUCT -> List.of("*", "div", "mod");
        };
    }

    private static Relation relation(String operator) {
        return switch (operator) {
            case "=" -> Relation.EQUAL;
            case "!=" -> Relation.UNEQUAL;
            case "<" -> Relation.LESS;
            case "<=" -> Relation.AT_MOST;
            case ">" -> Relation.GREATER;
            default -> Relation.AT_LEAST;
        };
    }

    private static Arithmetic.Operator arithmetic(String operator) {
        return switch (operator) {
            case "+" -> Arithmetic.Operator.PLUS;
            case "-" -> Arithmetic.Operator.MINUS;
            case "*" -> Arithmetic.Operator.TIMES;
            case "div" -> Arithmetic.Operator.DIV;
            default -> Arithmetic.Operator.MOD;
        };
    }
}
