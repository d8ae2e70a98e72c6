package dev.brine.xml.parser.edit;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.edit.Stretch.Added;
import dev.brine.xml.parser.edit.Stretch.Kept;
import dev.brine.xml.parser.input.Window;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Leads from the UTF-8 form of an edited document back to the charset and the very bytes of its input. */
public final class OriginalBytes {
    final SourceText source;

    /** What new text is encoded in. It writes no byte order mark, unless the input was characters. */
    private final Charset charset;

    /** What new text may hold. Where a mark and the declaration disagree, ASCII is right by both. */
    final Charset repertoire;

    private final @Nullable Window converted;
    private final byte @Nullable [] input;

    /**
     * @param converted what the parser made of the input, or null if that is {@code utf8} itself
     * @param input the bytes that were parsed, if they are at hand
     * @param declared the encoding in the declaration
     */
    public OriginalBytes(byte[] utf8, @Nullable Window converted, byte @Nullable [] input, @Nullable String declared) {
        this.source = new SourceText(utf8, converted == null ? utf8.length : converted.length());
        this.converted = converted;
        this.input = input;
        Charset found = converted == null ? UTF_8 : converted.charset();
        this.charset = found == null ? declaredOrUtf8(declared) : withByteOrder(found, firstBytes());
        boolean isDisputed = UTF_8.equals(found)
                && source.start > 0
                && !declaredOrUtf8(declared).equals(UTF_8);
        this.repertoire = isDisputed ? US_ASCII : charset;
    }

    public boolean wasText() {
        return converted != null && converted.charset() == null;
    }

    /** Only text that came with a byte order mark has one. */
    String textOf(List<Stretch> stretches) {
        return textOf(stretches, wasText() ? 0 : source.start);
    }

    byte[] bytesOf(List<Stretch> stretches) {
        if (converted == null || charset.equals(UTF_8)) {
            return utf8Of(stretches);
        } else if (wasText()) {
            return required(encoded(textOf(stretches, source.start)));
        }
        String before = source.text(source.start, source.length);
        String after = textOf(stretches, source.start);
        byte[] marks = marks();
        if (input == null) {
            if (!SpellingSurvey.hasOneSpelling(before, charset, converted.newDecoder())) {
                throw new RefusedEdit("a view does not keep how this text was spelled in " + charset.name()
                        + "; give the bytes or the path to XmlEditor.of");
            }
        } else if (after.equals(before)) {
            return input.clone();
        } else if (charset.name().startsWith("UTF-")) {
            // The lenient parser takes padding that ends in the middle of a unit.
            int padding = input.length % "<".getBytes(charset).length;
            return joined(joined(marks, required(encoded(after))), new byte[padding]);
        } else if (!isInput(marks, before)) {
            return new InputSplicer(source, input, marks.length, converted::newDecoder)
                    .splice(stretches, charset, after);
        }
        return joined(marks, required(encoded(after)));
    }

    /** Tells whether encoding the text gives the input again. */
    private boolean isInput(byte[] marks, String text) {
        byte[] bytes = encoded(text);
        return bytes != null && Arrays.equals(input, joined(marks, bytes));
    }

    private String textOf(List<Stretch> stretches, int skipped) {
        byte[] utf8 = utf8Of(stretches);
        return new String(utf8, skipped, utf8.length - skipped, UTF_8);
    }

    private byte[] utf8Of(List<Stretch> stretches) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(source.length);
        for (Stretch stretch : stretches) {
            if (stretch instanceof Kept kept) {
                out.write(source.bytes, kept.start(), kept.end() - kept.start());
            } else {
                out.writeBytes(((Added) stretch).text().getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    /** Returns the byte order marks that the input starts with. One of UTF-8 may stand before another charset. */
    private byte[] marks() {
        byte[] start = input != null ? input : firstBytes();
        byte[] mark = "\uFEFF".getBytes(SpellingSurvey.isUnicode(charset) ? charset : UTF_8);
        int end = 0;
        while (end + mark.length <= start.length
                && Arrays.equals(start, end, end + mark.length, mark, 0, mark.length)) {
            end += mark.length;
        }
        return Arrays.copyOf(start, end);
    }

    private byte[] firstBytes() {
        return converted == null ? new byte[0] : converted.untranscodedStart();
    }

    /** Returns null if the charset lacks a character. */
    private byte @Nullable [] encoded(String text) {
        if (!charset.canEncode()) {
            return null;
        }
        try {
            ByteBuffer bytes = charset.newEncoder().encode(CharBuffer.wrap(text.toCharArray()));
            byte[] array = new byte[bytes.remaining()];
            bytes.get(array);
            return array;
        } catch (CharacterCodingException e) {
            return null;
        }
    }

    private byte[] required(byte @Nullable [] bytes) {
        if (bytes == null) {
            throw new RefusedEdit("the text cannot be encoded in " + XmlException.quote(charset.name())
                    + ", which it declares; take it with toXml");
        }
        return bytes;
    }

    private static byte[] joined(byte[] first, byte[] second) {
        return ByteBuffer.allocate(first.length + second.length)
                .put(first)
                .put(second)
                .array();
    }

    /** Returns the charset that writes the input's byte order, and no mark. */
    private static Charset withByteOrder(Charset charset, byte[] start) {
        String name = charset.name();
        if (!name.contains("UTF-16") && !name.contains("UTF-32")) {
            return charset;
        }
        boolean isLittle = start.length > 0 && start[0] != 0 && start[0] != (byte) 0xFE;
        if (name.contains("UTF-16")) {
            return isLittle ? UTF_16LE : UTF_16BE;
        }
        return Charset.forName(isLittle ? "UTF-32LE" : "UTF-32BE");
    }

    private static Charset declaredOrUtf8(@Nullable String declared) {
        try {
            return declared == null ? UTF_8 : Charset.forName(declared);
        } catch (IllegalArgumentException unknown) {
            return UTF_8;
        }
    }
}
