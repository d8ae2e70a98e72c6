package dev.brine.xml.parser;

import dev.brine.xml.Event;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.scan.Token;
import dev.brine.xml.parser.scan.Tokens;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A pull reader, which runs in constant memory. Call {@link #next}, then ask about the event that it returned. Asking
 * for what that event does not have throws {@link IllegalStateException}. A reader is for one thread at a time.
 *
 * @see XmlParser#reader(java.io.InputStream)
 */
public final class XmlReader implements AutoCloseable {
    private static final int NO_EVENT = -1;
    private static final String START = "START_ELEMENT";
    private static final String START_OR_END = "START_ELEMENT or END_ELEMENT";

    private final Pull pull;
    private final Tokens tokens;
    private int token = NO_EVENT;

    XmlReader(Pull pull) {
        this.pull = pull;
        this.tokens = pull.tokens;
    }

    /**
     * Moves to the next event. At the end it keeps returning {@code END_DOCUMENT}, and after a failure it keeps
     * throwing.
     *
     * @throws XmlException if the input is not well-formed or passes a limit
     * @throws java.io.UncheckedIOException if reading fails
     */
    public EventType next() {
        token = NO_EVENT;
        int found = pull.next();
        token = found;
        return found == Token.TEXT
                ? EventType.TEXT
                : found == Token.START
                        ? EventType.START_ELEMENT
                        : found == Token.END ? EventType.END_ELEMENT : typeOf(found);
    }

    /** Returns the name of the element that starts or ends. */
    public Name name() {
        require(token == Token.START || token == Token.END, START_OR_END);
        return tokens.name();
    }

    /** Returns how many attributes the element that starts has, defaults included. */
    public int attributeCount() {
        require(token == Token.START, START);
        return tokens.attributeCount();
    }

    /** Returns the name of an attribute, counted from 0. */
    public Name attributeName(int index) {
        return tokens.attributeName(checked(index));
    }

    /**
     * Returns the value of an attribute, counted from 0.
     *
     * @throws XmlException if the value refers to an entity that is not resolved
     */
    public String attributeValue(int index) {
        return tokens.attributeValue(checked(index));
    }

    /** Returns the value of the attribute with a name such as {@code id}, {@code p:id} or <code>{uri}id</code>. */
    public Optional<String> attributeValue(String name) {
        return attributeValue(NameMatcher.of(name));
    }

    /** Returns the value of the attribute with a name. */
    public Optional<String> attributeValue(Name name) {
        return attributeValue(NameMatcher.of(name));
    }

    /** Tells whether an attribute stands in the tag, rather than being a default from the DTD. */
    public boolean isAttributeSpecified(int index) {
        return tokens.isAttributeSpecified(checked(index));
    }

    /** Returns an attribute's declared type, such as {@code ID}. An enumeration is {@code NMTOKEN}, and none is {@code CDATA}. */
    public String attributeType(int index) {
        return tokens.attributeType(checked(index));
    }

    /** Returns the namespaces declared by the element that starts or ends. */
    public List<Namespace> namespaces() {
        require(token == Token.START || token == Token.END, START_OR_END);
        return tokens.namespaces();
    }

    /** Returns the namespace that a prefix has here. The empty prefix gives the default namespace. */
    public Optional<String> namespaceOf(String prefix) {
        return tokens.scope().namespaceOf(prefix);
    }

    /** Returns the text of a {@code TEXT} or a {@code COMMENT}. */
    public String text() {
        require(
                token == Token.TEXT || token == Token.CDATA_TEXT || token == Token.LITERAL || token == Token.COMMENT,
                "TEXT or COMMENT");
        return tokens.text();
    }

    /** Returns how many elements are open. The root's start and end are both at depth 1. */
    public int depth() {
        return tokens.depth();
    }

    /** Returns where the event stands in the input. Whatever comes from an entity stands at the reference to it. */
    public Location location() {
        require(token != NO_EVENT, "an event");
        return tokens.location();
    }

    /** Returns the place just after the event, with a length of zero. */
    public Location endLocation() {
        require(token != NO_EVENT, "an event");
        return tokens.endLocation();
    }

    /** Returns the event as an immutable value. There is one for every type but {@code END_DOCUMENT}. */
    public Event event() {
        require(token != NO_EVENT && token != Token.END_DOCUMENT, "an event before END_DOCUMENT");
        return tokens.event();
    }

    /** Returns the encoding that the bytes are read in. It is known from the first event on, and not for characters. */
    public Optional<Charset> charset() {
        return Optional.ofNullable(pull.window().charset());
    }

    /** Returns the general entities that the DTD declares, from the {@code DOCTYPE} event on. */
    public List<EntityDeclaration> entities() {
        Dtd dtd = tokens.dtd();
        return dtd == null
                ? List.of()
                : dtd.generalEntities().stream().map(EntityDeclaration::new).toList();
    }

    /** Returns the notations that the DTD declares, from the {@code DOCTYPE} event on. */
    public List<NotationDeclaration> notations() {
        Dtd dtd = tokens.dtd();
        return dtd == null
                ? List.of()
                : dtd.notations().entrySet().stream()
                        .map(entry -> new NotationDeclaration(entry.getKey(), entry.getValue()))
                        .toList();
    }

    /** Stops reading. It closes a file that the parser opened, but not a stream that the caller gave. */
    @Override
    public void close() {
        token = NO_EVENT;
        pull.close();
    }

    private Optional<String> attributeValue(NameMatcher matcher) {
        for (int i = attributeCount() - 1; i >= 0; i--) {
            if (matcher.test(tokens.attributeName(i))) {
                return Optional.of(tokens.attributeValue(i));
            }
        }
        return Optional.empty();
    }

    private int checked(int index) {
        return Objects.checkIndex(index, attributeCount());
    }

    private void require(boolean met, String needed) {
        if (!met) {
            throw misplaced(needed);
        }
    }

    private IllegalStateException misplaced(String needed) {
        String here = token == NO_EVENT ? "no event" : typeOf(token).name();
        return new IllegalStateException("this needs " + needed + ", but the reader is at " + here);
    }

    private static EventType typeOf(int token) {
        return switch (token) {
            case Token.START -> EventType.START_ELEMENT;
            case Token.END -> EventType.END_ELEMENT;
            case Token.TEXT, Token.CDATA_TEXT, Token.LITERAL -> EventType.TEXT;
            case Token.CDATA_START -> EventType.CDATA_START;
            case Token.CDATA_END -> EventType.CDATA_END;
            case Token.COMMENT -> EventType.COMMENT;
            case Token.INSTRUCTION -> EventType.INSTRUCTION;
            case Token.UNRESOLVED -> EventType.ENTITY_REFERENCE;
            case Token.DECLARATION -> EventType.DECLARATION;
            case Token.DOCTYPE -> EventType.DOCTYPE;
            default -> EventType.END_DOCUMENT;
        };
    }
}
