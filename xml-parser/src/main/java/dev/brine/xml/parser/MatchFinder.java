package dev.brine.xml.parser;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.scan.StreamScanner;
import dev.brine.xml.parser.scan.Token;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the outermost elements of a stream that match, and keeps track of their paths. */
final class MatchFinder {
    private final XmlParser parser;
    private final StreamScanner scanner;
    private final ParserOptions options;
    private final XmlReader reader;
    private final Predicate<? super Name> wanted;
    private final Consumer<? super PassedEvent> passed;
    private final PassedEvent event;
    private Ancestor innermost = new Ancestor(null, null);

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
        this.event = new PassedEvent(reader, () -> String.valueOf(innermost.step), options.sourceName);
    }

    /** Returns the next match, or null at the end of the document. */
    @Nullable
    ElementView next() {
        for (int token; (token = reader.advance()) != Token.END_DOCUMENT; ) {
            if (token == Token.START) {
                Name name = reader.name();
                PathStep step = innermost.stepTo(name);
                if (wanted.test(name)) {
                    return new DocumentView(scanner.record(), parser, options.sourceName, step).root();
                }
                innermost = new Ancestor(innermost, step);
                event.handTo(passed);
            } else if (token == Token.END) {
                event.handTo(passed);
                innermost = innermost.parent();
            } else if (token == Token.TEXT || token == Token.CDATA_TEXT || token == Token.LITERAL) {
                event.handTo(passed);
            } else if (token == Token.UNRESOLVED && !options.keepsUnresolved) {
                throw unresolved();
            }
        }
        return null;
    }

    /** An entity that was not read may hold matches, and skipping it would lose them silently. */
    private XmlException unresolved() {
        Dtd dtd = Objects.requireNonNull(scanner.scan.dtd);
        return XmlException.of(
                XmlException.Kind.BINDING,
                Dtd.unresolvedInContent(((EntityRef) reader.event()).name(), dtd.unexpanded()),
                options.sourceName,
                reader.location(),
                String.valueOf(innermost.step),
                null);
    }
}
