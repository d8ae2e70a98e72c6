package dev.brine.xml.pickle.text;

import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** {@code xs:base64Binary} and {@code xs:hexBinary}. */
public final class BinaryFormats {
    public static final Format<byte[]> BASE64 = new Binary("base64") {
        @Override
        byte[] decode(String text) {
            String packed = String.join("", Blanks.split(text));
            // The JDK takes a last group without its padding, which would hide text that was cut short.
            if (packed.length() % 4 != 0) {
                throw reject(text, "its length is not a multiple of four");
            }
            return Base64.getDecoder().decode(packed);
        }

        @Override
        public String print(byte[] value, @Nullable WriteContext context) {
            return Base64.getEncoder().encodeToString(value);
        }
    };

    public static final Format<byte[]> HEX = new Binary("pairs of hexadecimal digits") {
        @Override
        byte[] decode(String text) {
            return HexFormat.of().parseHex(Blanks.trim(text));
        }

        @Override
        public String print(byte[] value, @Nullable WriteContext context) {
            return HexFormat.of().withUpperCase().formatHex(value);
        }
    };

    private BinaryFormats() {}

    private abstract static class Binary extends Format<byte[]> {
        Binary(String expected) {
            super(expected);
        }

        abstract byte[] decode(String text);

        @Override
        public final byte[] parse(String text, @Nullable ReadContext context) {
            try {
                return decode(text);
            } catch (IllegalArgumentException e) {
                throw reject(text);
            }
        }

        @Override
        public final boolean mayBeEmpty() {
            return true;
        }
    }
}
