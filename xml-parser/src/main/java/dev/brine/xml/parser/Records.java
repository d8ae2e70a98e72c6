package dev.brine.xml.parser;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.scan.Token;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the outermost elements of a stream that match, and keeps track of their paths. */
final class Records {
    /** Siblings are counted for this many names, so that memory stays constant. Others get no position. */
    private static final int COUNTED_NAMES = 256;

    private final Pull pull;
    private final Predicate<? super Name> wanted;
    private final Consumer<? super PassedEvent> passed;
    private final PassedEvent event;
    private final XmlParser parser;
    private final @Nullable String sourceName;
    private final Deque<Level> ancestors = new ArrayDeque<>();

    private record Level(@Nullable PathStep step, Map<Name, long[]> children) {}

    Records(
            Pull pull,
            Predicate<? super Name> wanted,
            Consumer<? super PassedEvent> passed,
            XmlParser parser,
            @Nullable String sourceName) {
        this.pull = pull;
        this.wanted = wanted;
        this.passed = passed;
        this.event = new PassedEvent(pull.tokens, sourceName);
        this.parser = parser;
        this.sourceName = sourceName;
        ancestors.push(new Level(null, new HashMap<>()));
    }

    /** Returns the next match, or null at the end of the document. */
    @Nullable
    ElementView next() {
        for (int token; (token = pull.next()) != Token.END_DOCUMENT; ) {
            if (token == Token.END) {
                event.handTo(passed, EventType.END_ELEMENT, ancestors.pop().step());
            } else if (token == Token.START) {
                Name name = pull.tokens.name();
                PathStep step = stepTo(name);
                if (wanted.test(name)) {
                    return new DocumentView(pull.record(), parser, sourceName, step).root();
                }
                ancestors.push(new Level(step, new HashMap<>()));
                event.handTo(passed, EventType.START_ELEMENT, step);
            } else if (token == Token.TEXT || token == Token.CDATA_TEXT || token == Token.LITERAL) {
                event.handTo(passed, EventType.TEXT, ancestors.element().step());
            } else if (token == Token.UNRESOLVED && !parser.keepsUnresolved()) {
                throw unresolved();
            }
        }
        return null;
    }

    /** Matches may lie in an entity that was not read, and skipping it would lose them without a word. */
    private XmlException unresolved() {
        PathStep step = ancestors.element().step();
        Dtd dtd = Objects.requireNonNull(pull.tokens.dtd());
        return XmlException.of(
                XmlException.Kind.BINDING,
                Dtd.unresolvedInContent(((EntityRef) pull.tokens.event()).name(), dtd.unexpanded()),
                sourceName,
                pull.tokens.location(),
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
