package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.Relation;
import dev.brine.xml.xpath.value.XPathNumbers;
import java.util.List;

/** A run of comparisons by section 3.4 of XPath 1.0. The result of each is the left operand of the next. */
public final class Comparisons extends Expr {
    final Expr[] operands;
    final Relation[] relations;

    public Comparisons(List<Expr> operands, List<Relation> relations) {
        super(ValueType.BOOLEAN, needsOf(operands), operands);
        this.operands = operands.toArray(new Expr[0]);
        this.relations = relations.toArray(new Relation[0]);
    }

    @Override
    public boolean test(Focus focus) {
        boolean result = compare(operands[0], relations[0], operands[1], focus);
        for (int i = 1; i < relations.length; i++) {
            result = compare(result ? Literal.TRUE : Literal.FALSE, relations[i], operands[i + 1], focus);
        }
        return result;
    }

    private static boolean compare(Expr left, Relation relation, Expr right, Focus focus) {
        ValueType leftType = left.typeIn(focus.run);
        ValueType rightType = right.typeIn(focus.run);
        boolean hasNodes = leftType == ValueType.NODES || rightType == ValueType.NODES;
        if ((leftType == ValueType.BOOLEAN || rightType == ValueType.BOOLEAN) && (hasNodes || relation.isEquality())) {
            return relation.holds(left.test(focus) ? 1 : 0, right.test(focus) ? 1 : 0);
        } else if (leftType == ValueType.NODES) {
            return anyNodeIs(left, relation, right, rightType, focus);
        } else if (rightType == ValueType.NODES) {
            return anyNodeIs(right, relation.mirrored(), left, leftType, focus);
        }
        return (leftType == ValueType.STRING && rightType == ValueType.STRING)
                ? relation.holds(left.string(focus), right.string(focus))
                : relation.holds(left.number(focus), right.number(focus));
    }

    private static boolean anyNodeIs(Expr nodes, Relation relation, Expr other, ValueType otherType, Focus focus) {
        if (otherType == ValueType.NODES) {
            return nodes.nodes(focus).anyIs(relation, other.nodes(focus));
        }
        boolean asStrings = otherType == ValueType.STRING && relation.isEquality();
        if (nodes instanceof OwnAttribute attribute) {
            String value = attribute.value(focus);
            return value != null
                    && (asStrings
                            ? relation.holds(value, other.string(focus))
                            : relation.holds(XPathNumbers.parse(value), other.number(focus)));
        }
        return asStrings
                ? nodes.nodes(focus).anyIs(relation, other.string(focus))
                : nodes.nodes(focus).anyIs(relation, other.number(focus));
    }
}
