package dev.brine.xml.pickle.text;

import org.jspecify.annotations.Nullable;

/** {@code xs:boolean}, and its words in the cases that Python, .NET and SQL write. */
public final class BooleanFormat extends Format<Boolean> {
    public static final Format<Boolean> INSTANCE = new BooleanFormat();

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
    public String print(Boolean value, @Nullable WriteContext context) {
        return value.toString();
    }
}
