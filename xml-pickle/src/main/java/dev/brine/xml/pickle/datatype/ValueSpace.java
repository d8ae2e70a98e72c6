package dev.brine.xml.pickle.datatype;

import dev.brine.xml.pickle.text.AliasedFormat;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.ListFormat;
import dev.brine.xml.pickle.text.ReadContext;
import dev.brine.xml.pickle.text.StringFormats;
import dev.brine.xml.pickle.text.Unfit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the texts of a format mean to XML Schema, whatever Java type they are read as. */
public final class ValueSpace {
    /** The format that wraps no other: a list, a union or something atomic. */
    public final Format<?> core;

    /** Null for a list or a union. */
    public final @Nullable Primitive primitive;

    /** The wrappers that read some texts as others, outermost first. */
    private final List<Format<?>> respellers = new ArrayList<>(0);

    private final @Nullable ValueSpace items;

    public ValueSpace(Format<?> format) {
        Format<?> inner = format;
        for (Format<?> next = inner.wrapped(); next != null; next = inner.wrapped()) {
            if (inner instanceof AliasedFormat<?> || inner instanceof DefaultedFormat<?>) {
                respellers.add(inner);
            }
            inner = next;
        }
        core = inner;
        items = core instanceof ListFormat<?> list ? new ValueSpace(list.item) : null;
        primitive = items != null || core instanceof UnionFormat<?> ? null : Primitive.of(core);
    }

    boolean isList() {
        return items != null;
    }

    /** Tells whether the format reads more than the spellings of its core. */
    boolean hasOtherSpellings() {
        return !respellers.isEmpty();
    }

    /** Returns the text that a pattern is matched against. */
    String normalize(String text, @Nullable ReadContext context) {
        String plain = respell(text);
        if (core instanceof UnionFormat<?> union) {
            return union.spaceOf(plain, context).normalize(plain, context);
        } else if (core.equals(StringFormats.ANY) || core.equals(StringFormats.NON_EMPTY)) {
            return plain;
        } else if (core.equals(StringFormats.CHAR)) {
            return StringFormats.CHAR.parse(plain, context).toString();
        }
        return core.equals(StringFormats.NORMALIZED) ? Blanks.replace(plain) : Blanks.collapse(plain);
    }

    /** Returns an {@link AtomicValue} or a list of them. Throws {@link Unfit} if the text has no value. */
    Object valueOf(String text, @Nullable ReadContext context) {
        String plain = respell(text);
        // A default or an alias is spelled as outside a document.
        ReadContext scope = plain.equals(text) ? context : null;
        if (primitive != null) {
            return new AtomicValue(primitive, primitive.read(normalize(plain, scope), scope));
        } else if (items == null) {
            return ((UnionFormat<?>) core).spaceOf(plain, scope).valueOf(plain, scope);
        }
        List<Object> values = new ArrayList<>();
        for (String word : Blanks.split(plain)) {
            values.add(items.valueOf(word, scope));
        }
        return values;
    }

    /** Returns the value of a spelling from outside a document, or null if it has none. */
    public @Nullable Object valueIfAny(String spelling) {
        try {
            return valueOf(spelling, null);
        } catch (Unfit none) {
            return null;
        }
    }

    private String respell(String text) {
        String plain = text;
        for (Format<?> format : respellers) {
            plain = format instanceof AliasedFormat<?> aliased
                    ? aliased.unaliased(plain)
                    : plain.isEmpty() ? ((DefaultedFormat<?>) format).text : plain;
        }
        return plain;
    }
}
