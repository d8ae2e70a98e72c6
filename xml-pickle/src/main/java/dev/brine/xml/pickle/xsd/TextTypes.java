package dev.brine.xml.pickle.xsd;

import dev.brine.xml.pickle.datatype.ConstantsFormat;
import dev.brine.xml.pickle.datatype.Constraint;
import dev.brine.xml.pickle.datatype.DefaultedFormat;
import dev.brine.xml.pickle.datatype.Primitive;
import dev.brine.xml.pickle.datatype.RestrictedFormat;
import dev.brine.xml.pickle.datatype.UnionFormat;
import dev.brine.xml.pickle.datatype.ValueSpace;
import dev.brine.xml.pickle.text.BigFormats;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.EnumFormat;
import dev.brine.xml.pickle.text.FixedFormat;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.IdentifierFormats;
import dev.brine.xml.pickle.text.IntegerFormat;
import dev.brine.xml.pickle.text.ListFormat;
import dev.brine.xml.pickle.text.OpenFormat;
import dev.brine.xml.pickle.text.RenamingFormat;
import dev.brine.xml.pickle.text.StringFormats;
import dev.brine.xml.pickle.text.TimeFormat;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the simple type of what a format writes. */
final class TextTypes {
    private final Map<Format<?>, TextType> known = new HashMap<>();

    TextType of(Format<?> format) {
        TextType type = known.get(format);
        if (type == null) {
            type = find(format);
            known.put(format, type);
        }
        return type;
    }

    /** Returns the type of one exact text. */
    static TextType only(String text) {
        return oneOf(TextType.BuiltIn.STRING, List.of(text));
    }

    /** Returns the default of an element with this format, or null. */
    static @Nullable String defaultOf(Format<Object> format) {
        for (Format<?> each = format; each != null; each = each.wrapped()) {
            if (each instanceof DefaultedFormat<?>) {
                return respelled(format, "");
            }
        }
        return null;
    }

    /** Returns what a format writes for the value of a text, or null if it has none that a schema can hold. */
    static <T> @Nullable String respelled(Format<T> format, String text) {
        try {
            String written = format.print(format.parse(text, null), null);
            return isWritable(written) ? written : null;
        } catch (RuntimeException refused) {
            return null;
        }
    }

    static boolean isWritable(String text) {
        return text.codePoints()
                .allMatch(c -> c < ' '
                        ? c == '\t' || c == '\n' || c == '\r'
                        : c < 0xD800 || (c > 0xDFFF && c != 0xFFFE && c != 0xFFFF));
    }

    private TextType find(Format<?> format) {
        List<Constraint> facets = new ArrayList<>();
        ValueSpace space = new ValueSpace(format);
        boolean renames = false;
        for (Format<?> each = format; each != null; each = each.wrapped()) {
            List<String> spellings = spellingsOf(each);
            if (each instanceof RestrictedFormat<?> restricted) {
                facets.addAll(restricted.facets);
            } else if (each instanceof RenamingFormat<?>) {
                renames = true;
            } else if (spellings != null && each.declaresPrefixes() && !spellings.isEmpty()) {
                facets.add(new Constraint(Constraint.Kind.ENUMERATION, spellings));
            } else if (spellings != null) {
                return ofSpellings(spellings, format, space, !facets.isEmpty());
            }
        }
        // The namespace of a name that is written differs from the one in a facet.
        if (renames) {
            facets.removeIf(facet -> facet.kind == Constraint.Kind.ENUMERATION);
        }
        return FacetSteps.apply(ofCore(space), space, facets);
    }

    private static @Nullable List<String> spellingsOf(Format<?> format) {
        if (format instanceof ConstantsFormat<?> constants) {
            return constants.spellings;
        } else if (format instanceof EnumFormat<?> constants) {
            return constants.spellings;
        }
        return format instanceof FixedFormat<?> fixed ? List.of(fixed.spelling) : null;
    }

    /** Constants are written as they are spelled, which may not be as their type is. */
    private TextType ofSpellings(List<String> all, Format<?> format, ValueSpace space, boolean hasFacets) {
        List<String> spellings = all.stream()
                .filter(spelling -> !hasFacets || respelled(format, spelling) != null)
                .toList();
        if (space.primitive == Primitive.DECIMAL
                && spellings.stream().allMatch(spelling -> spelling.equals(respelled(space.core, spelling)))) {
            return oneOf(ofCore(space), spellings);
        }
        boolean keepsSpace = space.core instanceof FixedFormat<?> || space.core.equals(StringFormats.ANY);
        boolean areTokens = spellings.stream()
                .allMatch(spelling -> Blanks.collapse(spelling).equals(spelling));
        return oneOf(areTokens && !keepsSpace ? TextType.BuiltIn.TOKEN : TextType.BuiltIn.STRING, spellings);
    }

    private static TextType oneOf(TextType base, List<String> spellings) {
        List<String> values =
                spellings.stream().filter(TextTypes::isWritable).distinct().toList();
        return values.isEmpty() ? base : base.with(Constraint.Kind.ENUMERATION, values);
    }

    private TextType ofCore(ValueSpace space) {
        Format<?> core = space.core;
        Primitive primitive = space.primitive;
        if (core instanceof ListFormat<?> list) {
            TextType item = of(list.item);
            return new TextType.Items(item.involves(TextType.Items.class::isInstance) ? TextType.BuiltIn.TOKEN : item);
        } else if (primitive == null) {
            List<TextType> members = new ArrayList<>();
            ((UnionFormat<?>) core).members.forEach(member -> members.add(of(member.format)));
            return TextType.anyOf(members);
        } else if (core instanceof OpenFormat<?> open) {
            return TextType.anyOf(
                    List.of(of(open.known), TextType.BuiltIn.TOKEN.with(Constraint.Kind.MIN_LENGTH, List.of("1"))));
        } else if (core instanceof TimeFormat<?> time) {
            return TimeTypes.of(time.type, primitive);
        } else if (primitive == Primitive.STRING) {
            return ofString(core);
        }
        return new TextType.BuiltIn(primitive == Primitive.DECIMAL ? numberType(core) : primitive.local);
    }

    private static TextType ofString(Format<?> core) {
        if (core.equals(StringFormats.NON_EMPTY)) {
            return TextType.BuiltIn.STRING.with(Constraint.Kind.MIN_LENGTH, List.of("1"));
        } else if (core.equals(StringFormats.CHAR)) {
            return TextType.BuiltIn.STRING.with(Constraint.Kind.LENGTH, List.of("1"));
        } else if (core.equals(IdentifierFormats.UUID_VALUE)) {
            return TextType.BuiltIn.TOKEN.with(
                    Constraint.Kind.PATTERN, List.of("[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}"));
        } else if (core.equals(StringFormats.NORMALIZED)) {
            return new TextType.BuiltIn("normalizedString");
        }
        return core.equals(StringFormats.ANY) ? TextType.BuiltIn.STRING : TextType.BuiltIn.TOKEN;
    }

    private static String numberType(Format<?> core) {
        Map<Format<?>, String> integers = Map.of(
                IntegerFormat.BYTE, "byte",
                IntegerFormat.SHORT, "short",
                IntegerFormat.INT, "int",
                IntegerFormat.LONG, "long",
                BigFormats.INTEGER, "integer");
        return integers.getOrDefault(core, "decimal");
    }
}
