package dev.brine.xml.parser.dtd;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Fault;
import dev.brine.xml.parser.lex.Spans;
import java.net.URI;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The tokens of a DTD, and the parameter entities between them. */
abstract class DtdLexer extends EntityLexer {
    /** The value of {@link Inclusion#sections} for an entity referred to inside a declaration. */
    private static final int INSIDE_MARKUP = -1;

    /** Whether a parameter entity went unread, after which section 5.1 forbids acting on declarations. */
    boolean skipping;

    /** The number of open INCLUDE sections. */
    int sections;

    private boolean isAnyUnread;
    private final long windowOffset;
    private final Deque<Inclusion> inclusions = new ArrayDeque<>();

    /** An open parameter entity: how many sections were open before it, and the nearest external entity. */
    private record Inclusion(int sections, @Nullable Entity external) {}

    DtdLexer(Dtd dtd, long windowOffset) {
        super(dtd);
        this.windowOffset = windowOffset;
    }

    final boolean isExternal() {
        return external() != null;
    }

    final @Nullable URI base() {
        Entity external = external();
        return external == null ? options.base : external.location;
    }

    /** Brings the count of input up to date before something expands. */
    final void countInput() {
        if (depth() == 0) {
            dtd.budget.reach(windowOffset + p);
        }
    }

    /** [69] PEReference ::= '%' Name ';' */
    final void parameterReference(boolean insideMarkup) {
        int start = p;
        int nameEnd = name(start + 1, "the name of a parameter entity after %");
        p = expect(nameEnd, ';', "to end the reference");
        requireNoColon(start + 1, nameEnd);
        if (insideMarkup && !isExternal()) {
            throw Fault.syntax(
                    start, p, "in the internal subset, a parameter entity can only be used between declarations");
        }
        String name = Spans.verbatim(bytes, start, nameEnd);
        Entity entity = dtd.parameters.get(name);
        dtd.mayDeclareElsewhere = true;
        if (entity == null && dtd.standalone && depth() == 0 && !isAnyUnread) {
            throw Fault.syntax(start, p, "the entity " + XmlException.quote(name) + " is not declared");
        } else if (entity == null || !include(entity, start, insideMarkup)) {
            isAnyUnread = true;
            skipping = !dtd.standalone;
        }
    }

    final boolean include(Entity entity, int start, boolean insideMarkup) {
        countInput();
        if (!enter(entity, start)) {
            return false;
        }
        inclusions.push(
                new Inclusion(insideMarkup ? INSIDE_MARKUP : sections, entity.id == null ? external() : entity));
        return true;
    }

    /** Steps out of a parameter entity, which must end the sections it began ("PE Between Declarations"). */
    final void leaveInclusion() {
        int before = inclusions.element().sections();
        if (before != INSIDE_MARKUP && sections > before) {
            throw expected(p, "\"]]>\" to end the conditional section");
        }
        inclusions.pop();
        leave();
    }

    /** Tells whether a section may end here: it began in this entity, or this entity was included inside markup. */
    final boolean mayEndSection() {
        return sections > 0
                && !inclusions.isEmpty()
                && sections > inclusions.element().sections();
    }

    /** Tells whether an entity ends here that was referred to inside markup, so that the markup may go on. */
    final boolean atSeam() {
        return peek(p) == END && !inclusions.isEmpty() && inclusions.element().sections() == INSIDE_MARKUP;
    }

    /** Skips white space, and tells whether there was any. Both ends of a parameter entity count (section 4.4.8). */
    final boolean space() {
        for (boolean any = false; ; any = true) {
            int c = peek(p);
            if (Chars.isSpace(c)) {
                p++;
            } else if (c == '%' && Chars.isNameStart(codePoint(p + 1))) {
                parameterReference(true);
            } else if (atSeam()) {
                leaveInclusion();
            } else {
                return any;
            }
        }
    }

    final void requireSpace(String where) {
        if (!space()) {
            throw expected(p, "white space " + where);
        }
    }

    final boolean accept(String ascii) {
        boolean found = lookingAt(p, ascii);
        p += found ? ascii.length() : 0;
        return found;
    }

    final void close(String what) {
        space();
        p = expect(p, '>', "to end the " + what);
    }

    final String qualifiedName(String what) {
        int start = p;
        p = name(start, what);
        String name = Spans.verbatim(bytes, start, p);
        requireQualified(start, p, name);
        return name;
    }

    final String plainName(String what) {
        int start = p;
        p = name(start, what);
        requireNoColon(start, p);
        return Spans.verbatim(bytes, start, p);
    }

    final void token(String what) {
        p = nameToken(p, what);
    }

    final boolean atQuote() {
        return peek(p) == '"' || peek(p) == '\'';
    }

    /** Reads a quoted run of characters and returns where its content starts. */
    final int literal(String what) {
        if (!atQuote()) {
            throw expected(p, what + " in quotes");
        }
        int start = p + 1;
        p = until(start, peek(p) == '"' ? "\"" : "'", "the quote that ends " + what) + 1;
        return start;
    }

    /**
     * [75] ExternalID ::= 'SYSTEM' S SystemLiteral | 'PUBLIC' S PubidLiteral S SystemLiteral. Returns null if neither
     * keyword is here.
     */
    final @Nullable ExternalId externalId(boolean systemIdOptional) {
        String publicId = null;
        if (accept("PUBLIC")) {
            requireSpace("after PUBLIC");
            publicId = publicId();
            boolean spaced = space();
            if (systemIdOptional && !atQuote()) {
                return new ExternalId(publicId, null);
            } else if (!spaced) {
                throw expected(p, "white space and a system id after the public id");
            }
        } else if (accept("SYSTEM")) {
            requireSpace("after SYSTEM");
        } else {
            return null;
        }
        int start = literal("the system id");
        return new ExternalId(publicId, Spans.section(bytes, start, p - 1, !inEntity));
    }

    /** [12] PubidLiteral, with white space normalised as section 4.2.2 asks. */
    private String publicId() {
        int start = literal("the public id");
        for (int i = start; i < p - 1; i++) {
            if (!Chars.isPublicIdChar(bytes[i] & 0xFF)) {
                throw expected(i, "a letter, digit or simple punctuation in the public id");
            }
        }
        return Spans.collapse(
                Spans.verbatim(bytes, start, p - 1).replace('\r', ' ').replace('\n', ' '));
    }

    private @Nullable Entity external() {
        return inclusions.isEmpty() ? null : inclusions.element().external();
    }
}
