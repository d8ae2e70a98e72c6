package dev.brine.xml.output;

import static dev.brine.xml.output.Utf8Encoder.IN_TEXT;
import static dev.brine.xml.output.Utf8Encoder.IN_VALUE;

import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.CharClasses;
import dev.brine.xml.grammar.WriterFaults;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Puts users' strings into a buffer so that they read back the same, or refuses them. */
public final class Escaper {
    /** In place of a replacement character, this makes forbidden characters errors. */
    public static final int NO_REPLACEMENT = -1;

    private final OutputBuffer out;
    private final Repertoire repertoire;
    private final boolean unicode;
    private final int replacement;
    private final WriterFaults faults;
    private @Nullable BulkEscaper bulk;
    private boolean sectionOpen;
    private int trailingBrackets;

    /** Whether the current CDATA has put a section, or a reference to anything but white space. */
    private boolean cdataIsVisible;

    /** Whether the document came with a declaration of version 1.1, whatever version is written. */
    private boolean fromXml11;

    public Escaper(OutputBuffer out, Repertoire repertoire, int replacement, WriterFaults faults) {
        this.out = out;
        this.repertoire = repertoire;
        this.unicode = repertoire.isComplete();
        this.replacement = replacement;
        this.faults = faults;
    }

    public void noteXml11Source() {
        fromXml11 = true;
    }

    /** Puts character data. Every {@code >} is escaped, so two calls cannot make up {@code ]]>}. */
    public void text(String text) {
        escape(text, IN_TEXT);
    }

    /** Puts an attribute's value, for use between double quotes. */
    public void value(String value) {
        escape(value, IN_VALUE);
    }

    private void escape(String text, int context) {
        if (unicode && out.tryPlain(text, context)) {
            return;
        }
        int at = 0;
        while (at < text.length()) {
            if (unicode) {
                at = bulk().put(text, at, context);
            }
            if (at < text.length()) {
                int c = text.codePointAt(at);
                at += Character.charCount(c);
                escapeOne(legal(c), context);
            }
        }
    }

    private BulkEscaper bulk() {
        if (bulk == null) {
            bulk = new BulkEscaper(out);
        }
        return bulk;
    }

    private void escapeOne(int c, int context) {
        if (Utf8Encoder.isPlain(c, context) && repertoire.holds(c)) {
            out.putCodePoint(c);
        } else {
            out.put(Utf8Encoder.referenceTo(c));
        }
    }

    /** Adds to a CDATA section. A character that needs a reference is put between two sections. */
    public void cdata(String text) {
        for (int at = 0; at < text.length(); ) {
            int given = text.codePointAt(at);
            at += Character.charCount(given);
            int c = legal(given);
            if (c == '\r' || !repertoire.holds(c)) {
                endSection();
                escapeOne(c, IN_TEXT);
                cdataIsVisible |= !CharClasses.isSpace(c);
                continue;
            }
            if (c == '>' && trailingBrackets == 2) {
                endSection();
            }
            startSection();
            out.putCodePoint(c);
            trailingBrackets = c == ']' ? Math.min(2, trailingBrackets + 1) : 0;
        }
    }

    /** Ends CDATA. If it has put at most white space, an empty section keeps a pretty writer from replacing that. */
    public void endCdata() {
        if (!cdataIsVisible) {
            startSection();
        }
        endSection();
        cdataIsVisible = false;
    }

    private void startSection() {
        if (!sectionOpen) {
            out.put("<![CDATA[");
            sectionOpen = true;
            cdataIsVisible = true;
            trailingBrackets = 0;
        }
    }

    private void endSection() {
        if (sectionOpen) {
            out.put("]]>");
            sectionOpen = false;
        }
    }

    /** Replaces the forbidden characters of a comment or an instruction, if that option is on. */
    public String replaceForbidden(String text) {
        if (replacement == NO_REPLACEMENT) {
            return text;
        }
        int[] replaced = text.codePoints()
                .map(c -> CharClasses.isLegal(c) && !needsReferenceInThisVersion(c) ? c : replacement)
                .toArray();
        return new String(replaced, 0, replaced.length);
    }

    /** Checks text for a place where character references do not work, such as a name or a comment. */
    public void checkLiteral(String text, String place) {
        checkLegal(text, place);
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (c == '\r') {
                throw faults.refuse(
                        place + " cannot hold a carriage return (U+000D): it would read back as a line feed");
            }
            if (!repertoire.holds(c)) {
                String why = needsReferenceInThisVersion(c)
                        ? "XML 1.1 needs a reference for "
                        : repertoire.charset().name() + " lacks ";
                throw faults.refuse(why + codePoint(c) + ", and " + place + " cannot hold a character reference");
            }
        }
    }

    /** Refuses forbidden characters even if there is a replacement, which would make a URI or a name another one. */
    public void checkLegal(String text, String place) {
        for (int at = 0; at < text.length(); ) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (!isLegal(c)) {
                throw faults.refuse(forbidden(c) + ", found in " + place);
            }
        }
    }

    private int legal(int c) {
        if (isLegal(c)) {
            return c;
        }
        if (replacement == NO_REPLACEMENT) {
            throw refusal(c);
        }
        return replacement;
    }

    private boolean isLegal(int c) {
        return CharClasses.isLegal(c) || (repertoire.isXml11() && CharClasses.isOnlyInXml11(c));
    }

    private boolean needsReferenceInThisVersion(int c) {
        return repertoire.isXml11() && CharClasses.needsReferenceInXml11(c);
    }

    /** Many parsers cannot read XML 1.1, so it is the first advice only for a document that was one already. */
    private XmlException refusal(int c) {
        String xml11 = "XmlRenderer.withVersion(\"1.1\") writes it as a reference";
        if (fromXml11 && CharClasses.isOnlyInXml11(c)) {
            return faults.refuse("XML 1.0 cannot hold the character " + codePoint(c) + "; " + xml11);
        }
        XmlException refusal = faults.refuse(forbidden(c) + "; remove it, or set XmlRenderer.withReplacement");
        if (CharClasses.isOnlyInXml11(c)) {
            refusal.addSuppressed(XmlException.of(XmlException.Kind.WRITE, xml11, null, null, "", null));
        }
        return refusal;
    }

    private static String forbidden(int c) {
        return "XML cannot hold the " + (Character.isSurrogate((char) c) ? "lone surrogate " : "character ")
                + codePoint(c);
    }

    private static String codePoint(int c) {
        return String.format(Locale.ROOT, "U+%04X", c);
    }
}
