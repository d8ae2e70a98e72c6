package dev.brine.xml.parser.edit;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.lex.Chars;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Spells new text so that it reads back unchanged, in the charset and the version of XML that a document has. */
final class EditEscapes {
    private static final int LINE_SEPARATOR = 0x2028;

    private final Charset charset;
    private final boolean holdsAll;
    private final boolean isVersion11;
    private final Map<Integer, Boolean> held = new HashMap<>();

    EditEscapes(Charset charset, boolean isVersion11) {
        this.charset = charset;
        this.holdsAll = charset.name().startsWith("UTF-");
        this.isVersion11 = isVersion11;
    }

    String text(String value, String lineEnd) {
        StringBuilder out = new StringBuilder();
        value.codePoints().forEach(c -> {
            if (c == '\n') {
                out.append(lineEnd);
            } else if (c == '>') {
                out.append("&gt;");
            } else {
                append(c, out);
            }
        });
        return out.toString();
    }

    /** A parser would read a tab or a line end in a value as a space. */
    String value(String value, char quote) {
        StringBuilder out = new StringBuilder();
        value.codePoints().forEach(c -> {
            if (c == quote) {
                out.append(c == '"' ? "&quot;" : "&apos;");
            } else if (c == '\t' || c == '\n') {
                out.append(reference(c));
            } else {
                append(c, out);
            }
        });
        return out.toString();
    }

    /** What a section cannot hold stands between two sections. */
    String cdata(String value, String lineEnd) {
        StringBuilder out = new StringBuilder("<![CDATA[");
        value.codePoints().forEach(c -> {
            if (needsReference(c)) {
                out.append("]]>").append(reference(c)).append("<![CDATA[");
            } else if (c == '>' && out.charAt(out.length() - 1) == ']' && out.charAt(out.length() - 2) == ']') {
                out.append("]]><![CDATA[>");
            } else {
                out.append(c == '\n' ? lineEnd : Character.toString(c));
            }
        });
        return out.append("]]>").toString();
    }

    /** Checks text that stands where references mean nothing. */
    String literal(String text, String place, String lineEnd) {
        String lines = text.replace("\r\n", "\n").replace('\r', '\n');
        lines.codePoints().filter(this::needsReference).findFirst().ifPresent(c -> {
            throw new RefusedEdit(
                    place + " cannot hold " + Chars.notation(c) + " in this document, which is in " + charset.name());
        });
        return lines.replace("\n", lineEnd);
    }

    String name(String name) {
        if (name.isEmpty()
                || !Chars.isNameStart(name.codePointAt(0))
                || !name.codePoints().allMatch(Chars::isNameChar)) {
            throw new RefusedEdit(XmlException.quote(name) + " is not a name that XML allows");
        }
        return literal(name, "a name", "");
    }

    private void append(int c, StringBuilder out) {
        if (c == '<' || c == '&') {
            out.append(c == '<' ? "&lt;" : "&amp;");
        } else if (needsReference(c)) {
            out.append(reference(c));
        } else {
            out.appendCodePoint(c);
        }
    }

    private boolean needsReference(int c) {
        if (c == '\t' || c == '\n') {
            return false;
        } else if (c == '\r' || (isVersion11 && c != 0 && (Character.isISOControl(c) || c == LINE_SEPARATOR))) {
            return true;
        } else if (!Chars.isChar(c)) {
            throw new RefusedEdit("XML cannot hold the character " + Chars.notation(c));
        }
        return !holdsAll && !held.computeIfAbsent(c, this::survives);
    }

    /** An encoder may take a character and give another back, as Shift_JIS does with the yen sign. */
    private boolean survives(int c) {
        String text = Character.toString(c);
        return charset.canEncode() ? new String(text.getBytes(charset), charset).equals(text) : c < 0x80;
    }

    private static String reference(int c) {
        return "&#x" + Integer.toHexString(c).toUpperCase(Locale.ROOT) + ";";
    }
}
