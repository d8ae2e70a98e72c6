package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import java.time.ZoneId;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Another format, which also reads some words that it never writes. */
public final class AliasedFormat<T> extends Format<T> {
    private final Format<T> base;
    private final Map<String, T> aliases;

    private AliasedFormat(Format<T> base, Map<String, ? extends T> aliases) {
        super(base.expected());
        this.base = base;
        this.aliases = Map.copyOf(aliases);
        this.aliases.forEach(this::check);
    }

    public static <T> Format<T> of(Format<T> base, Map<String, ? extends T> aliases) {
        return new AliasedFormat<>(base, aliases);
    }

    private void check(String word, T value) {
        if (!Blanks.trim(word).equals(word)) {
            throw new IllegalArgumentException(
                    "the alias " + XmlException.quote(word) + " has white space at an end, which reading drops");
        }
        T taken;
        try {
            taken = base.parse(word, null);
        } catch (Unfit free) {
            return;
        }
        if (!Objects.deepEquals(taken, value)) {
            throw new IllegalArgumentException("the alias " + XmlException.quote(word) + " for " + Unfit.show(value)
                    + " already reads as " + Unfit.show(taken));
        }
    }

    @Override
    public T parse(String text, @Nullable ReadContext context) {
        T value = aliases.get(Blanks.trim(text));
        return value != null ? value : base.parse(text, context);
    }

    /** Returns what is written for an alias, and any other text as it is. */
    public String unaliased(String text) {
        T value = aliases.get(Blanks.trim(text));
        return value == null ? text : base.print(value, null);
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        return base.print(value, context);
    }

    @Override
    public Format<T> assumingZone(ZoneId zone) {
        return of(base.assumingZone(zone), aliases);
    }

    @Override
    public boolean mayBeEmpty() {
        return base.mayBeEmpty() || aliases.containsKey("");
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
