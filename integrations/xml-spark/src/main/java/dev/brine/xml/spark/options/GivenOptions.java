package dev.brine.xml.spark.options;

import dev.brine.xml.XmlException;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;

/** The options as the user spelled them. Their names are matched in any case. */
public final class GivenOptions implements Serializable {
    private static final long serialVersionUID = 1;

    /** Starts the settings of Hadoop's file systems, which are passed on. */
    private static final String FILE_SYSTEM = "fs.";

    private static final List<String> FOR_FILES = List.of(
            "basePath",
            "ignoreCorruptFiles",
            "ignoreMissingFiles",
            "modifiedAfter",
            "modifiedBefore",
            "pathGlobFilter",
            "recursiveFileLookup",
            "timeZone");

    private final TreeMap<String, String> values = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Refuses any option but those in {@code known} and those that choose files. */
    public GivenOptions(Map<String, String> given, Collection<String> known) {
        TreeSet<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.addAll(FOR_FILES);
        names.addAll(known);
        for (String name : given.keySet()) {
            if (!names.contains(name) && !name.startsWith(FILE_SYSTEM)) {
                throw new IllegalArgumentException(
                        "brine has no option " + XmlException.quote(name) + "; it has " + String.join(", ", names));
            }
        }
        values.putAll(given);
    }

    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public boolean flag(String name, boolean otherwise) {
        return choice(name, Map.of("true", true, "false", false)).orElse(otherwise);
    }

    /** Looks the value up among words in lower case. */
    public <T> Optional<T> choice(String name, Map<String, T> words) {
        return parsed(
                name,
                String.join(" or ", new TreeSet<>(words.keySet())),
                value -> Optional.ofNullable(words.get(value.toLowerCase(Locale.ROOT)))
                        .orElseThrow());
    }

    /** Converts the value with a function that throws if it is not what is {@code expected}. */
    public <T> Optional<T> parsed(String name, String expected, Function<String, T> parser) {
        return text(name).map(value -> {
            try {
                return parser.apply(value);
            } catch (RuntimeException e) {
                throw new IllegalArgumentException(
                        "the option " + name + " must be " + expected + ", but is " + XmlException.quote(value), e);
            }
        });
    }
}
