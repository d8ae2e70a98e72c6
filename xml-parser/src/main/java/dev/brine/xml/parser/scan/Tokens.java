package dev.brine.xml.parser.scan;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Event;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.AttributeRules;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.lex.Indents;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Utf8Decoder;
import dev.brine.xml.parser.names.Scope;
import dev.brine.xml.parser.tape.Scanned;
import dev.brine.xml.parser.tape.Tape;
import dev.brine.xml.parser.tape.Walk;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Steps through a stream and decodes the current token. Each accessor assumes a token of the kind it serves. */
public final class Tokens {
    private final StreamScanner scanner;
    private final Tape tape;
    private final Utf8Decoder decoder = new Utf8Decoder();
    private int token = Token.NOTHING;

    /** {@code keepsAll} says that the user builds a tree, so that expanded entities stay held. */
    public Tokens(Settings settings, Window window, Origin origin, boolean keepsAll) {
        scanner = new StreamScanner(settings, window, origin, keepsAll);
        tape = scanner.tape;
    }

    /** Returns the next {@link Token}. After {@code STARVED}, refill between {@link #makeRoom} and {@link #resume}. */
    public int next() {
        int found = quick();
        return found != Token.NOTHING ? found : afterQuick();
    }

    /** Moves on if that needs neither input nor the grammar, and otherwise returns {@code NOTHING}. */
    public int quick() {
        token = scanner.quick();
        return token;
    }

    /** Like {@link #next}, when {@link #quick} has given up. */
    public int afterQuick() {
        token = scanner.next();
        return token;
    }

    /** Makes {@link #quick} give up for good. */
    public void stop() {
        scanner.stop();
    }

    public void makeRoom() {
        scanner.makeRoom();
    }

    /** Takes up what was added to the window, and tells whether the scanner may now get further. */
    public boolean resume() {
        return scanner.resume();
    }

    /** Returns the element that has just started, or null if it needs a refill and another call. */
    public @Nullable Scanned record() {
        return scanner.record();
    }

    public int depth() {
        return token == Token.END ? scanner.open.depth + 1 : scanner.open.depth;
    }

    public Name name() {
        return scanner.symbols.names()[scanner.lastName()];
    }

    public int attributeCount() {
        return tape.ints[Tape.COUNT] & Tape.NUMBER;
    }

    public Name attributeName(int i) {
        return scanner.symbols.names()[tape.ints[Tape.attribute(0, i)] & Tape.NUMBER];
    }

    public String attributeValue(int i) {
        String value = tape.value(Tape.attribute(0, i), scanner.bytes(), !scanner.inEntity());
        if (value == null) {
            throw unknownEntityIn(i);
        }
        return value;
    }

    public boolean isAttributeSpecified(int i) {
        return tape.ints[Tape.attribute(0, i) + Tape.START] != Tape.NOWHERE;
    }

    public String attributeType(int i) {
        AttributeRules rules = scanner.dtd == null ? null : scanner.dtd.rules().get(name().qualified());
        return rules == null
                ? AttributeRules.CDATA
                : rules.typeOf(attributeName(i).qualified());
    }

    public Scope scope() {
        return token == Token.START ? scanner.bindings.scope() : scanner.scopeBefore;
    }

    /** Returns the declarations of the element that starts or ends here. */
    public List<Namespace> namespaces() {
        return scope().depth() == depth() ? scope().declared() : List.of();
    }

    public String text() {
        if (token != Token.TEXT) {
            return otherText();
        }
        byte[] bytes = scanner.bytes();
        Text indent = Indents.find(bytes, scanner.tokenStart, scanner.position);
        if (indent != null) {
            return indent.value();
        }
        return scanner.textFlags == Spans.WIDE
                ? decoder.decode(bytes, scanner.tokenStart, scanner.position)
                : Spans.text(bytes, scanner.tokenStart, scanner.position, scanner.textFlags, !scanner.inEntity());
    }

    public Location location() {
        return scanner.window.locate(scanner.startInWindow(scanner.tokenStart), scanner.endInWindow(scanner.position));
    }

    public Location endLocation() {
        return scanner.window.locateEnd(
                scanner.startInWindow(scanner.tokenStart), scanner.endInWindow(scanner.position));
    }

    public @Nullable Dtd dtd() {
        return scanner.dtd;
    }

    public Event event() {
        return switch (token) {
            case Token.START -> Event.Start.of(name(), namespaces(), attributes());
            case Token.END -> Event.End.of(name());
            case Token.TEXT, Token.CDATA_TEXT, Token.LITERAL -> Text.of(text());
            case Token.CDATA_START -> Event.CdataStart.INSTANCE;
            case Token.CDATA_END -> Event.CdataEnd.INSTANCE;
            case Token.DECLARATION -> Objects.requireNonNull(scanner.prolog().declaration());
            case Token.DOCTYPE -> Objects.requireNonNull(scanner.prolog().doctype());
            default ->
                (Event) Walk.decode(
                        tape.ints[0], scanner.bytes(), scanner.tokenStart, scanner.position, !scanner.inEntity());
        };
    }

    private String otherText() {
        return switch (token) {
            case Token.LITERAL -> tape.note(0, String.class);
            case Token.CDATA_TEXT ->
                Spans.section(scanner.bytes(), scanner.tokenStart, scanner.position, !scanner.inEntity());
            default -> ((Comment) event()).value();
        };
    }

    private List<Attribute> attributes() {
        Attribute[] attributes = new Attribute[attributeCount()];
        for (int i = 0; i < attributes.length; i++) {
            attributes[i] = Attribute.of(attributeName(i), attributeValue(i));
        }
        return List.of(attributes);
    }

    private XmlException unknownEntityIn(int i) {
        return XmlException.of(
                XmlException.Kind.BINDING,
                Dtd.unresolved(tape.unknownEntity(Tape.attribute(0, i))),
                scanner.origin.name(),
                location(),
                scanner.open.path(scanner.symbols) + "/@" + attributeName(i).qualified(),
                null);
    }
}
