package dev.brine.xml.pickle.datatype;

import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.Unfit;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A facet that is applied to the values of one type. */
final class FacetCheck {
    final Constraint facet;
    private final ValueSpace space;
    private final long count;
    private final @Nullable AtomicValue bound;
    private volatile @Nullable Set<Object> allowed;

    FacetCheck(Constraint facet, Format<?> base, ValueSpace space) {
        this.facet = facet;
        this.space = space;
        if (!applies(facet.kind, space)) {
            throw new IllegalArgumentException(
                    "the facet " + facet.kind.local + " does not apply to the codec for " + base.expected());
        }
        count = facet.kind.isLength() || facet.kind.isDigits() ? Long.parseLong(facet.value()) : 0;
        try {
            bound = facet.kind.isBound() ? (AtomicValue) space.valueOf(facet.value(), null) : null;
        } catch (Unfit unfit) {
            throw new IllegalArgumentException("in the facet " + facet.kind.local + ", " + unfit.reason(), unfit);
        }
    }

    private static boolean applies(Constraint.Kind kind, ValueSpace space) {
        Primitive type = space.primitive;
        if (kind.isLength()) {
            return space.isList() || (type != null && type.hasLength());
        }
        return kind.isDigits() ? type == Primitive.DECIMAL : !kind.isBound() || (type != null && type.isOrdered());
    }

    /** Tells whether a value of the space meets the facet, which is no pattern. */
    boolean allows(Object value) {
        if (bound != null) {
            return isWithin((AtomicValue) value, bound);
        } else if (facet.kind == Constraint.Kind.ENUMERATION) {
            return allowed().contains(value);
        } else if (space.primitive == Primitive.QNAME) {
            // XML Schema gives a name no length, and lets every one pass.
            return true;
        }
        long size = sizeOf(value);
        return facet.kind == Constraint.Kind.LENGTH
                ? size == count
                : facet.kind == Constraint.Kind.MIN_LENGTH ? size >= count : size <= count;
    }

    /** Returns the length or the digits that the facet counts. */
    long sizeOf(Object value) {
        if (value instanceof List<?> items) {
            return items.size();
        } else if (((AtomicValue) value).value() instanceof BigDecimal number) {
            long fraction = Math.max(number.scale(), 0);
            long whole = Math.max((long) number.precision() - number.scale(), 0);
            return facet.kind == Constraint.Kind.FRACTION_DIGITS ? fraction : whole + fraction;
        }
        return ((AtomicValue) value).length();
    }

    private boolean isWithin(AtomicValue value, AtomicValue limit) {
        return switch (facet.kind) {
            case MIN_INCLUSIVE -> limit.isLessThan(value) || limit.equals(value);
            case MAX_INCLUSIVE -> value.isLessThan(limit) || limit.equals(value);
            case MIN_EXCLUSIVE -> limit.isLessThan(value);
            default -> value.isLessThan(limit);
        };
    }

    private Set<Object> allowed() {
        Set<Object> values = allowed;
        if (values == null) {
            values = new HashSet<>();
            for (String spelling : facet.values) {
                Object value = space.valueIfAny(spelling);
                if (value != null) {
                    values.add(value);
                }
            }
            allowed = values;
        }
        return values;
    }
}
