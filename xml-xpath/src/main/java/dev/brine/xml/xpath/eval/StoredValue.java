package dev.brine.xml.xpath.eval;

import dev.brine.xml.xpath.value.NodeSet;
import java.util.List;

/** An expression whose value is at hand as a {@link NodeSet}, a String, a Double or a Boolean. */
abstract class StoredValue extends Expr {
    StoredValue(ValueType type, Expr... parts) {
        super(type, 0, List.of(parts));
    }

    abstract Object value(Focus focus);

    @Override
    public final NodeSet nodes(Focus focus) {
        return (NodeSet) value(focus);
    }

    @Override
    public final String string(Focus focus) {
        return value(focus) instanceof String string ? string : super.string(focus);
    }

    @Override
    public final double number(Focus focus) {
        return value(focus) instanceof Double number ? number : super.number(focus);
    }

    @Override
    public final boolean test(Focus focus) {
        return value(focus) instanceof Boolean truth ? truth : super.test(focus);
    }
}
