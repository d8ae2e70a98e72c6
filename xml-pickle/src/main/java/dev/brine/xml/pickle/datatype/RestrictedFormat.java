package dev.brine.xml.pickle.datatype;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.ReadContext;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.WriteContext;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Another format, whose texts must also meet some facets. */
public final class RestrictedFormat<T> extends Format<T> {
    public final List<Constraint> facets;
    private final Format<T> base;
    private final ValueSpace space;
    private final List<Constraint> patterns = new ArrayList<>();
    private final List<FacetCheck> checks = new ArrayList<>();

    private RestrictedFormat(Format<T> base, List<Constraint> facets) {
        super(base.expected());
        this.base = base;
        this.facets = facets;
        this.space = new ValueSpace(base);
        for (Constraint facet : facets) {
            if (facet.kind == Constraint.Kind.PATTERN) {
                patterns.add(facet);
            } else {
                checks.add(new FacetCheck(facet, base, space));
            }
        }
    }

    public static <T> Format<T> of(Format<T> base, List<Constraint> facets) {
        if (base instanceof RestrictedFormat<T> earlier) {
            List<Constraint> all = new ArrayList<>(earlier.facets);
            all.addAll(facets);
            return new RestrictedFormat<>(earlier.base, all);
        }
        return facets.isEmpty() ? base : new RestrictedFormat<>(base, facets);
    }

    @Override
    public T parse(String text, @Nullable ReadContext context) {
        T value = base.parse(text, context);
        checkValue(text, context);
        Constraint unmatched = unmatched(text, context);
        if (unmatched != null) {
            throw breach(text, unmatched, "");
        }
        return value;
    }

    @Override
    public @Nullable T parseIfFit(String text, @Nullable ReadContext context) {
        T value = base.parseIfFit(text, context);
        if (value == null || unmatched(text, context) != null) {
            return null;
        }
        return checks.isEmpty() ? value : super.parseIfFit(text, context);
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        ReadBack back = ReadBack.of(context);
        String text = base.print(value, back);
        ReadContext scope = ReadBack.scopeOf(back);
        checkValue(text, scope);
        Constraint unmatched = unmatched(text, scope);
        if (unmatched == null) {
            return text;
        }
        for (String other : otherSpellings(text)) {
            if (unmatched(other, scope) == null && base.parseIfFit(other, scope) != null) {
                return other;
            }
        }
        throw breach(text, unmatched, "");
    }

    /** A pattern may ask for another spelling of the value than the usual one, such as 007 for 7. */
    private List<String> otherSpellings(String text) {
        if (space.primitive == Primitive.BOOLEAN) {
            return List.of(text.equals("true") ? "1" : "0");
        } else if (space.primitive == Primitive.HEX) {
            return List.of(text.toLowerCase(Locale.ROOT));
        }
        boolean isNumber = space.primitive == Primitive.DECIMAL
                || space.primitive == Primitive.DOUBLE
                || space.primitive == Primitive.FLOAT;
        return isNumber ? NumberSpellings.of(text, space.primitive != Primitive.DECIMAL) : List.of();
    }

    private void checkValue(String text, @Nullable ReadContext context) {
        if (checks.isEmpty()) {
            return;
        }
        Object value = space.valueOf(text, context);
        for (FacetCheck check : checks) {
            if (!check.allows(value)) {
                boolean counts = check.facet.kind.isLength() || check.facet.kind.isDigits();
                throw breach(text, check.facet, counts ? ": it has " + check.sizeOf(value) : "");
            }
        }
    }

    /** Returns the first pattern that a text does not match. Outside a document, a name has no prefix to match. */
    private @Nullable Constraint unmatched(String text, @Nullable ReadContext context) {
        if (patterns.isEmpty() || (context == null && declaresPrefixes() && text.contains("{"))) {
            return null;
        }
        String normal = space.normalize(text, context);
        for (Constraint pattern : patterns) {
            if (!pattern.matches(normal)) {
                return pattern;
            }
        }
        return null;
    }

    private static Unfit breach(String text, Constraint facet, String detail) {
        return Unfit.because(XmlException.quote(text) + " breaks the facet " + facet + detail);
    }

    @Override
    public Format<T> assumingZone(ZoneId zone) {
        return of(base.assumingZone(zone), facets);
    }

    @Override
    public boolean mayBeEmpty() {
        return base.mayBeEmpty() && parseIfFit("", null) != null;
    }

    @Override
    public boolean declaresPrefixes() {
        return base.declaresPrefixes();
    }

    @Override
    public Format<?> wrapped() {
        return base;
    }
}
