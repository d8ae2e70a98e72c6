package dev.brine.xml.parser;

import dev.brine.xml.Name;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Decides which names a look-up finds. */
final class NameMatcher implements Predicate<Name> {
    private final Name name;

    /** The string that was asked for, if it has a prefix. */
    private final @Nullable String prefixed;

    private NameMatcher(Name name, @Nullable String prefixed) {
        this.name = name;
        this.prefixed = prefixed;
    }

    /** Matches the namespace and the local part, whatever the prefix. */
    static NameMatcher of(Name name) {
        return new NameMatcher(name, null);
    }

    /**
     * Matches {@code local} or <code>{uri}local</code> as a name, and {@code prefix:local} as the document spells it.
     */
    static NameMatcher of(String notation) {
        boolean hasPrefix = !notation.startsWith("{") && notation.indexOf(':') >= 0;
        return new NameMatcher(Name.of(notation), hasPrefix ? notation : null);
    }

    @Override
    public boolean test(Name found) {
        return name.equals(found) || (prefixed != null && prefixed.equals(found.qualified()));
    }
}
