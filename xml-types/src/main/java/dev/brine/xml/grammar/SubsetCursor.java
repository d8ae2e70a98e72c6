package dev.brine.xml.grammar;

import dev.brine.xml.XmlException;

/** A position in the text of an internal subset or of one of its entities. */
final class SubsetCursor {
    private final String text;
    private final WriterFaults faults;
    private final boolean xml11;
    private int at;

    SubsetCursor(String text, boolean xml11, WriterFaults faults) {
        this.text = text;
        this.xml11 = xml11;
        this.faults = faults;
    }

    /** Returns a cursor at the start of another text of the same document. */
    SubsetCursor over(String other) {
        return new SubsetCursor(other, xml11, faults);
    }

    boolean atEnd() {
        return at == text.length();
    }

    boolean sees(String token) {
        return text.startsWith(token, at);
    }

    boolean seesQuote() {
        return sees("\"") || sees("'");
    }

    boolean take(String token) {
        boolean found = sees(token);
        at += found ? token.length() : 0;
        return found;
    }

    boolean takeOneOf(String... tokens) {
        for (String token : tokens) {
            if (take(token)) {
                return true;
            }
        }
        return false;
    }

    char takeChar() {
        return text.charAt(at++);
    }

    void expect(String token) {
        if (!take(token)) {
            throw expected(XmlException.quote(token));
        }
    }

    boolean skipSpace() {
        int from = at;
        while (!atEnd() && CharClasses.isSpace(text.charAt(at))) {
            at++;
        }
        return at > from;
    }

    void expectSpace() {
        if (!skipSpace()) {
            throw expected("white space");
        }
    }

    String name() {
        if (atEnd() || !CharClasses.isNameStart(text.codePointAt(at))) {
            throw expected("a name");
        }
        return nameToken();
    }

    String nameToken() {
        int from = at;
        at = CharClasses.endOfNameChars(text, from);
        if (at == from) {
            throw expected("a name token");
        }
        return text.substring(from, at);
    }

    /** Returns the text before {@code delimiter}, and moves past both. */
    String upTo(String delimiter) {
        int end = text.indexOf(delimiter, at);
        if (end < 0) {
            throw expected("text that ends with " + XmlException.quote(delimiter));
        }
        String taken = text.substring(at, end);
        at = end + delimiter.length();
        return taken;
    }

    String quoted() {
        if (!seesQuote()) {
            throw expected("a quoted value");
        }
        return upTo(String.valueOf(takeChar()));
    }

    /** Reads what follows {@code &#}. */
    int characterReference() {
        int radix = take("x") ? 16 : 10;
        int value = 0;
        while (!atEnd() && text.charAt(at) < 0x80 && Character.digit(text.charAt(at), radix) >= 0) {
            value = Math.min(value * radix + Character.digit(takeChar(), radix), Character.MAX_CODE_POINT + 1);
        }
        if (!CharClasses.isLegal(value) && !(xml11 && CharClasses.isOnlyInXml11(value))) {
            throw malformed("a character reference does not name a legal character");
        }
        expect(";");
        return value;
    }

    /** Reads what follows {@code &} or {@code %}. */
    String entityReference() {
        String name = name();
        expect(";");
        return name;
    }

    XmlException expected(String what) {
        return malformed(
                "expected " + what + ", found " + (atEnd() ? "the end" : XmlException.quote(text.substring(at))));
    }

    XmlException malformed(String reason) {
        return faults.refuse("the internal subset is not well-formed: " + reason);
    }
}
