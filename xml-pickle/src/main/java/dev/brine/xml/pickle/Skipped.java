package dev.brine.xml.pickle;

import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.report.Skip;
import java.util.Optional;

/** An element, attribute or text that a pickler read past. See {@link Pickler#reportingSkipped}. */
public final class Skipped {
    /** What was skipped. */
    public enum Kind {
        /** An element, with all that is inside it. */
        ELEMENT,
        /** An attribute. */
        ATTRIBUTE,
        /** Text that is not blank. */
        TEXT
    }

    private final Skip skip;

    Skipped(Skip skip) {
        this.skip = skip;
    }

    /** Returns what was skipped. */
    public Kind kind() {
        return skip.name() == null ? Kind.TEXT : skip.isAttribute() ? Kind.ATTRIBUTE : Kind.ELEMENT;
    }

    /** Returns the name of the element or attribute. Text has none. */
    public Optional<Name> name() {
        return Optional.ofNullable(skip.name());
    }

    /** Returns a path such as {@code /cart/line[2]}, {@code /cart/@id} or {@code /cart/text()}. */
    public String path() {
        return skip.path();
    }

    /** Returns where it stands in the input. What was skipped in a tree has no location. */
    public Optional<Location> location() {
        return Optional.ofNullable(skip.location());
    }

    /** Says what it may have been meant for, such as "expected &lt;tag&gt;, but this differs in case". */
    public Optional<String> nearMiss() {
        return Optional.ofNullable(skip.hint());
    }

    /** Returns one short line in the form of an error: the source, the position, the path, and any near miss. */
    @Override
    public String toString() {
        String reason = "skipped " + skip.shown() + (skip.hint() == null ? "" : ": " + skip.hint());
        XmlException line =
                XmlException.of(XmlException.Kind.BINDING, reason, skip.sourceName(), skip.location(), path(), null);
        return String.valueOf(line.getMessage());
    }
}
