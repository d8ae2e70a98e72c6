package dev.brine.xml.pickle.text;

import java.util.Base64;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** {@code xs:base64Binary} and {@code xs:hexBinary}. */
public final class BytesFormat extends Format<byte[]> {
    public static final Format<byte[]> BASE64 = new BytesFormat("base64", false);
    public static final Format<byte[]> HEX = new BytesFormat("pairs of hexadecimal digits", true);

    private final boolean hex;

    private BytesFormat(String expected, boolean hex) {
        super(expected);
        this.hex = hex;
    }

    @Override
    public byte[] parse(String text, @Nullable ReadContext context) {
        try {
            return hex ? HexFormat.of().parseHex(Blanks.trim(text)) : fromBase64(text);
        } catch (IllegalArgumentException e) {
            throw reject(text);
        }
    }

    private byte[] fromBase64(String text) {
        String packed = String.join("", Blanks.split(text));
        // The JDK takes a last group without its padding, which would hide text that was cut short.
        if (packed.length() % 4 != 0) {
            throw reject(text, "its length is not a multiple of four");
        }
        return Base64.getDecoder().decode(packed);
    }

    @Override
    public String print(byte[] value, @Nullable WriteContext context) {
        return hex
                ? HexFormat.of().withUpperCase().formatHex(value)
                : Base64.getEncoder().encodeToString(value);
    }

    @Override
    public boolean mayBeEmpty() {
        return true;
    }
}
