package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.NodeSet;
import dev.brine.xml.xpath.value.XPathNumbers;
import java.util.List;

/**
 * An expression, which is immutable. A subclass overrides the method for its own type, and the others convert as XPath's
 * functions of those names do. A run of operators or steps is one expression, so only brackets make evaluation recurse.
 */
public abstract class Expr {
    // The parts of the focus that a value can depend on. Any value may depend on the focus's document.
    static final int NODE = 1;
    static final int POSITION = 2;
    static final int SIZE = 4;

    public final ValueType type;

    /** How many expressions deep this one is. Evaluating it takes stack in proportion. */
    public final int height;

    final int needs;

    /** The parts are all the expressions that stand directly in this one, those of its predicates too. */
    Expr(ValueType type, int needs, List<Expr> parts) {
        int highest = 0;
        for (Expr part : parts) {
            highest = Math.max(highest, part.height);
        }
        this.type = type;
        this.needs = needs;
        this.height = highest + 1;
    }

    static int needsOf(List<Expr> operands) {
        int needs = 0;
        for (Expr operand : operands) {
            needs |= operand.needs;
        }
        return needs;
    }

    /** Returns the type, which is known by now also for a variable. */
    public ValueType typeIn(Evaluation run) {
        return type;
    }

    /** Nothing converts to nodes, so queries are checked for this before they run. */
    public NodeSet nodes(Focus focus) {
        throw new IllegalStateException(type + " is no set of nodes");
    }

    public String string(Focus focus) {
        return switch (typeIn(focus.run)) {
            case NUMBER -> XPathNumbers.format(number(focus));
            case BOOLEAN -> String.valueOf(test(focus));
            default -> {
                NodeSet nodes = nodes(focus);
                yield nodes.isEmpty() ? "" : nodes.value(0);
            }
        };
    }

    public double number(Focus focus) {
        if (typeIn(focus.run) == ValueType.BOOLEAN) {
            return test(focus) ? 1 : 0;
        }
        return XPathNumbers.parse(string(focus));
    }

    public boolean test(Focus focus) {
        return switch (typeIn(focus.run)) {
            case NUMBER -> Math.abs(number(focus)) > 0;
            case STRING -> !string(focus).isEmpty();
            default -> !nodes(focus).isEmpty();
        };
    }
}
