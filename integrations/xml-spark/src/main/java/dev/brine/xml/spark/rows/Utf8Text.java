package dev.brine.xml.spark.rows;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.spark.options.SourceOptions;
import java.util.Arrays;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** The text that is being converted. Spark keeps strings in UTF-8, so most never become a {@code String}. */
public final class Utf8Text {
    private final byte[] scratch = new byte[256];
    private final RecentStrings recent = new RecentStrings();
    private final boolean trims;
    private final byte @Nullable [] nullValue;

    byte[] bytes = scratch;
    int start;
    int end;

    public Utf8Text(SourceOptions options) {
        trims = options.trims;
        nullValue = options.nullValue == null ? null : options.nullValue.getBytes(UTF_8);
    }

    /** Loads an element's text, or returns false if it holds any markup, even a comment or CDATA. */
    public boolean loadOnlyText(ElementCursor element) {
        int length = element.copyPlainText(scratch);
        if (length >= 0) {
            set(scratch, length);
            return true;
        }
        return !element.hasChildren() && loadOtherText(element);
    }

    /** Loads an attribute's value, or returns false if that is a default, which has no bytes in the tag to copy. */
    public boolean loadValue(ElementCursor element, int attribute) {
        int length = element.copyPlainValue(attribute, scratch);
        if (length >= 0) {
            set(scratch, length);
        } else if (element.view().attributes().get(attribute).isSpecified()) {
            load(element.attributeValue(attribute));
        } else {
            return false;
        }
        return true;
    }

    public void load(String text) {
        byte[] encoded = text.getBytes(UTF_8);
        set(encoded, encoded.length);
    }

    public boolean isBlank() {
        for (int i = start; i < end; i++) {
            if (!isSpace(bytes[i])) {
                return false;
            }
        }
        return true;
    }

    public boolean isNullValue() {
        return nullValue != null && Arrays.equals(bytes, start, end, nullValue, 0, nullValue.length);
    }

    @SuppressWarnings("ReferenceEquality") // only the scratch array is used again
    UTF8String toSparkString() {
        return bytes == scratch ? recent.copyOf(bytes, start, end) : UTF8String.fromBytes(bytes, start, end - start);
    }

    @Override
    public String toString() {
        return new String(bytes, start, end - start, UTF_8);
    }

    private boolean loadOtherText(ElementCursor element) {
        byte[] source = element.view().innerBytes();
        boolean isEscaped = false;
        for (byte b : source) {
            if (b == '<') {
                return false;
            }
            isEscaped |= b == '&' || b == '\r';
        }
        if (isEscaped) {
            load(element.ownText());
        } else {
            set(source, source.length);
        }
        return true;
    }

    private void set(byte[] text, int length) {
        int from = 0;
        int to = length;
        if (trims) {
            while (from < to && isSpace(text[from])) {
                from++;
            }
            while (from < to && isSpace(text[to - 1])) {
                to--;
            }
        }
        bytes = text;
        start = from;
        end = to;
    }

    private static boolean isSpace(byte b) {
        return (b & 0xFF) <= ' ';
    }
}
