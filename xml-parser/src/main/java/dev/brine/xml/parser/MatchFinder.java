package dev.brine.xml.parser;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.scan.StreamScanner;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the outermost elements of a stream that match, and keeps track of their paths. */
final class MatchFinder {
    /** Siblings are counted for this many names, so that memory stays constant. Others get no position. */
    private static final int COUNTED_NAMES = 256;

    private final XmlParser parser;
    private final StreamScanner scanner;
    private final ParserOptions options;
    private final XmlReader reader;
    private final Predicate<? super Name> wanted;
    private final Consumer<? super PassedEvent> passed;
    private final PassedEvent event;
    private final Deque<Level> ancestors = new ArrayDeque<>();

    /** An open element, or the document, and how many children of each name it has had so far. */
    private record Level(@Nullable PathStep step, Map<Name, long[]> children) {}

    MatchFinder(
            XmlParser parser,
            StreamScanner scanner,
            Predicate<? super Name> wanted,
            Consumer<? super PassedEvent> passed) {
        this.parser = parser;
        this.scanner = scanner;
        this.options = scanner.scan.options;
        this.reader = new XmlReader(scanner);
        this.wanted = wanted;
        this.passed = passed;
        this.event = new PassedEvent(reader, options.sourceName);
        ancestors.push(new Level(null, new HashMap<>()));
    }

    /** Returns the next match, or null at the end of the document. */
    @Nullable
    ElementView next() {
        for (EventType type; (type = reader.next()) != EventType.END_DOCUMENT; ) {
            if (type == EventType.START_ELEMENT) {
                Name name = reader.name();
                PathStep step = stepTo(name);
                if (wanted.test(name)) {
                    return new DocumentView(scanner.record(), parser, options.sourceName, step).root();
                }
                ancestors.push(new Level(step, new HashMap<>()));
                event.handTo(passed, type, step);
            } else if (type == EventType.END_ELEMENT) {
                event.handTo(passed, type, ancestors.pop().step());
            } else if (type == EventType.TEXT) {
                event.handTo(passed, type, ancestors.element().step());
            } else if (type == EventType.ENTITY_REFERENCE && !options.keepsUnresolved) {
                throw unresolved();
            }
        }
        return null;
    }

    /** An entity that was not read may hold matches, and skipping it would lose them silently. */
    private XmlException unresolved() {
        PathStep step = ancestors.element().step();
        Dtd dtd = Objects.requireNonNull(scanner.scan.dtd);
        return XmlException.of(
                XmlException.Kind.BINDING,
                Dtd.unresolvedInContent(((EntityRef) reader.event()).name(), dtd.unexpanded()),
                options.sourceName,
                reader.location(),
                String.valueOf(step),
                null);
    }

    private PathStep stepTo(Name name) {
        Level parent = ancestors.element();
        long[] count = parent.children().get(name);
        if (count == null) {
            count = new long[1];
            if (parent.children().size() < COUNTED_NAMES) {
                parent.children().put(name, count);
            }
        }
        return new PathStep(parent.step(), name, ++count[0]);
    }
}
