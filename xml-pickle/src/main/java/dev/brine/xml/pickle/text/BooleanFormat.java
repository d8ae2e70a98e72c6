package dev.brine.xml.pickle.text;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** {@code xs:boolean}, and its words in the cases that Python, .NET and SQL write. */
public final class BooleanFormat extends Format<Boolean> {
    public static final Format<Boolean> INSTANCE = new BooleanFormat();

    private static final byte[] TRUE = {'t', 'r', 'u', 'e'};
    private static final byte[] FALSE = {'f', 'a', 'l', 's', 'e'};

    private BooleanFormat() {
        super("true or false");
    }

    @Override
    public Boolean parse(String text, @Nullable ReadContext context) {
        return switch (Blanks.trim(text)) {
            case "true", "1", "True", "TRUE" -> true;
            case "false", "0", "False", "FALSE" -> false;
            default -> throw reject(text);
        };
    }

    @Override
    public boolean readsPlain() {
        return true;
    }

    @Override
    public @Nullable Boolean parsePlain(byte[] text, int length, ReadContext context) {
        if (Arrays.equals(text, 0, length, TRUE, 0, TRUE.length) || (length == 1 && text[0] == '1')) {
            return true;
        } else if (Arrays.equals(text, 0, length, FALSE, 0, FALSE.length) || (length == 1 && text[0] == '0')) {
            return false;
        }
        return null;
    }

    @Override
    public String print(Boolean value, @Nullable WriteContext context) {
        return value.toString();
    }
}
