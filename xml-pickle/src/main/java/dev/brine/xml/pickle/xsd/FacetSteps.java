package dev.brine.xml.pickle.xsd;

import dev.brine.xml.pickle.datatype.AtomicValue;
import dev.brine.xml.pickle.datatype.Constraint;
import dev.brine.xml.pickle.datatype.Primitive;
import dev.brine.xml.pickle.datatype.ValueSpace;
import dev.brine.xml.pickle.text.BigFormats;
import dev.brine.xml.pickle.text.ListFormat;
import dev.brine.xml.pickle.text.TimeFormat;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a codec's facets into legal steps of restriction. A codec may have several of one kind, and some that
 * contradict each other or reach beyond its type, none of which a schema may.
 */
final class FacetSteps {
    private final ValueSpace space;
    private final List<Constraint> facets;
    private final Map<Constraint.Kind, List<String>> step = new EnumMap<>(Constraint.Kind.class);

    private record Bound(AtomicValue value, boolean inclusive) {}

    private FacetSteps(ValueSpace space, List<Constraint> facets) {
        this.space = space;
        this.facets = new ArrayList<>(facets);
    }

    /** Restricts {@code type}, which is that of the space's core. */
    static TextType apply(TextType type, ValueSpace space, List<Constraint> facets) {
        return facets.isEmpty() ? type : new FacetSteps(space, facets).appliedTo(type);
    }

    private TextType appliedTo(TextType type) {
        TextType result = type;
        Primitive primitive = space.primitive;
        if (facets.stream().anyMatch(facet -> facet.kind != Constraint.Kind.PATTERN)) {
            if (space.core instanceof TimeFormat<?> time && primitive != null && primitive != Primitive.STRING) {
                // A text that is compared with a facet is one that the built-in type has.
                result = TimeTypes.narrowed(time.type, byValue(new TextType.BuiltIn(primitive.local)));
            } else if (primitive != null && type instanceof TextType.Restricted own) {
                own.facets().forEach((kind, values) -> facets.add(new Constraint(kind, values)));
                result = byValue(own.base());
            } else if (space.core instanceof ListFormat<?> || (primitive != null && type instanceof TextType.BuiltIn)) {
                result = byValue(type);
            }
        }
        // In one step, patterns would be alternatives, and the values of an enumeration would have to match them.
        for (Constraint pattern : all(Constraint.Kind.PATTERN)) {
            if (pattern.values.stream().allMatch(TextTypes::isWritable)) {
                result = result.with(Constraint.Kind.PATTERN, pattern.values);
            }
        }
        return result;
    }

    private TextType byValue(TextType base) {
        if (space.primitive != Primitive.QNAME) {
            addLengths();
        }
        if (space.primitive != null) {
            boolean isInteger = space.primitive == Primitive.DECIMAL && !space.core.equals(BigFormats.DECIMAL);
            addDigits(isInteger);
            addBounds(isInteger);
            addEnumeration();
        }
        return step.isEmpty() ? base : new TextType.Restricted(base, step);
    }

    private void addLengths() {
        long most = Math.min(least(Constraint.Kind.MAX_LENGTH), least(Constraint.Kind.LENGTH));
        long fewest = 0;
        for (Constraint facet : facets) {
            if (facet.kind == Constraint.Kind.LENGTH || facet.kind == Constraint.Kind.MIN_LENGTH) {
                fewest = Math.max(fewest, Long.parseLong(facet.value()));
            }
        }
        if (fewest == most) {
            addCount(Constraint.Kind.LENGTH, most);
        } else {
            addCount(Constraint.Kind.MAX_LENGTH, most);
            addCount(Constraint.Kind.MIN_LENGTH, fewest > 0 && fewest < most ? fewest : Long.MAX_VALUE);
        }
    }

    private void addDigits(boolean isInteger) {
        long total = least(Constraint.Kind.TOTAL_DIGITS);
        long fraction = least(Constraint.Kind.FRACTION_DIGITS);
        addCount(Constraint.Kind.TOTAL_DIGITS, total);
        if (!isInteger && fraction <= total) {
            addCount(Constraint.Kind.FRACTION_DIGITS, fraction);
        }
    }

    /** No text is long enough for a count beyond an int to matter. */
    private void addCount(Constraint.Kind kind, long count) {
        if (count <= Integer.MAX_VALUE) {
            step.put(kind, List.of(Long.toString(count)));
        }
    }

    private long least(Constraint.Kind kind) {
        return all(kind).stream()
                .mapToLong(facet -> Long.parseLong(facet.value()))
                .min()
                .orElse(Long.MAX_VALUE);
    }

    private void addBounds(boolean isInteger) {
        Bound lower = tightest(Constraint.Kind.MIN_INCLUSIVE, Constraint.Kind.MIN_EXCLUSIVE, isInteger);
        Bound upper = tightest(Constraint.Kind.MAX_INCLUSIVE, Constraint.Kind.MAX_EXCLUSIVE, isInteger);
        if (lower != null) {
            addBound(lower.inclusive ? Constraint.Kind.MIN_INCLUSIVE : Constraint.Kind.MIN_EXCLUSIVE, lower);
        }
        if (upper != null
                && (lower == null || lower.value.isLessThan(upper.value) || (lower.inclusive && lower.equals(upper)))) {
            addBound(upper.inclusive ? Constraint.Kind.MAX_INCLUSIVE : Constraint.Kind.MAX_EXCLUSIVE, upper);
        }
    }

    private void addBound(Constraint.Kind kind, Bound bound) {
        Object value = bound.value.value();
        String text = value instanceof BigDecimal number ? number.toPlainString() : value.toString();
        String spelling = value instanceof Number ? TextTypes.respelled(space.core, text) : text;
        if (spelling != null && (value instanceof Number || TimeTypes.suitsValidators(spelling))) {
            step.put(kind, List.of(spelling));
        }
    }

    private @Nullable Bound tightest(Constraint.Kind inclusive, Constraint.Kind exclusive, boolean isInteger) {
        boolean isLower = inclusive == Constraint.Kind.MIN_INCLUSIVE;
        Bound tightest = null;
        for (Constraint facet : facets) {
            if ((facet.kind == inclusive || facet.kind == exclusive)
                    && space.valueIfAny(facet.value()) instanceof AtomicValue value
                    && !value.value().equals(Double.NaN)) {
                Bound bound = new Bound(value, facet.kind == inclusive);
                bound = isInteger ? onInteger(bound, isLower) : bound;
                if (tightest == null || isTighter(bound, tightest, isLower)) {
                    tightest = bound;
                }
            }
        }
        return tightest;
    }

    private static boolean isTighter(Bound bound, Bound other, boolean isLower) {
        return bound.value.equals(other.value)
                ? !bound.inclusive
                : isLower ? other.value.isLessThan(bound.value) : bound.value.isLessThan(other.value);
    }

    /** Returns the first or last integer that a bound allows. */
    private static Bound onInteger(Bound bound, boolean isLower) {
        BigDecimal limit = (BigDecimal) bound.value.value();
        BigDecimal whole = limit.setScale(0, isLower ? RoundingMode.CEILING : RoundingMode.FLOOR);
        if (!bound.inclusive && whole.compareTo(limit) == 0) {
            whole = whole.add(BigDecimal.valueOf(isLower ? 1 : -1));
        }
        return new Bound(new AtomicValue(Primitive.DECIMAL, whole), true);
    }

    /** Lists the values that every enumeration has. */
    private void addEnumeration() {
        Map<Object, String> shared = null;
        for (Constraint enumeration : all(Constraint.Kind.ENUMERATION)) {
            Map<Object, String> values = new LinkedHashMap<>();
            for (String given : enumeration.values) {
                Object value = space.valueIfAny(given);
                String spelling = value instanceof AtomicValue atom ? spell(atom, given) : null;
                if (spelling != null && (shared == null || shared.containsKey(value))) {
                    values.putIfAbsent(value, spelling);
                }
            }
            shared = values;
        }
        boolean isTime = space.core instanceof TimeFormat<?>;
        if (shared == null || shared.isEmpty()) {
            return;
        }
        if (space.primitive == Primitive.BOOLEAN) {
            // A boolean can have no enumeration.
            List<String> patterns = shared.values().stream()
                    .map(word -> word + (word.equals("true") ? "|1" : "|0"))
                    .toList();
            step.put(Constraint.Kind.PATTERN, patterns);
        } else if (!isTime || shared.values().stream().allMatch(TimeTypes::suitsValidators)) {
            step.put(Constraint.Kind.ENUMERATION, List.copyOf(shared.values()));
        }
    }

    /** Returns a spelling that the built-in type takes, or null for a value that is never written. */
    private @Nullable String spell(AtomicValue atom, String given) {
        if (atom.value() instanceof BigDecimal number) {
            return TextTypes.respelled(space.core, number.toPlainString());
        } else if (space.core instanceof TimeFormat<?> || atom.type() == Primitive.STRING) {
            String text = atom.value().toString();
            return TextTypes.isWritable(text) ? text : null;
        }
        return TextTypes.respelled(space.core, given);
    }

    private List<Constraint> all(Constraint.Kind kind) {
        return facets.stream().filter(facet -> facet.kind == kind).toList();
    }
}
