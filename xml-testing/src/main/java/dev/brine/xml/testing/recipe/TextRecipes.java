package dev.brine.xml.testing.recipe;

import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Text that XML can hold, made mostly of what writers and parsers get wrong. */
public final class TextRecipes {
    private static final List<String> WHITE_SPACE = List.of(" ", "\n", "\t", "\r", "\r\n");
    private static final List<String> MARKUP = List.of(
            "<",
            "&",
            ">",
            "\"",
            "'",
            "]",
            "-",
            "?",
            ";",
            "\\",
            "]]>",
            "--",
            "?>",
            "&amp;",
            "&#10;",
            "<a>",
            "</a>",
            "<!--",
            "<![CDATA[");

    private static final List<String> SEPARATORS = List.of(",", ";", "|", ":", "=", "/", ".", "_", "+", "%", "#");

    /** Ends of the legal ranges and of each UTF-8 length, and what some tools take for a space, line end or mark. */
    private static final List<Integer> BORDERS = List.of(
            0x7F, 0x80, 0x85, 0xA0, 0xE9, 0xFF, 0x7FF, 0x800, 0x2003, 0x2028, 0x20AC, 0xD7FF, 0xE000, 0xFEFF, 0xFFFD,
            0x1_0000, 0x1_F989, 0x10_FFFF);

    private static final CodePoints PLAIN = new CodePoints('a', 'z', '0', '9', 'A', 'Z');
    private static final CodePoints BASIC = new CodePoints(0x20, 0xD7FF, 0xE000, 0xFFFD);
    private static final CodePoints ASTRAL = new CodePoints(0x1_0000, 0x10_FFFF);
    private static final Recipe<String> PIECE = TextRecipes::piece;

    // The kinds of piece that together can spell any text.
    private static final int WHITE_SPACE_PIECE = 3;
    private static final int BASIC_PIECE = 9;
    private static final int ASTRAL_PIECE = 10;

    /** Any text, the empty one included. */
    public static final Recipe<String> ANY = choices -> String.join("", choices.list(PIECE, TextRecipes::length));

    private TextRecipes() {}

    /** One legal character that fits a {@code char}. */
    static char character(Choices choices) {
        char first = piece(choices).charAt(0);
        return Character.isSurrogate(first) ? (char) 0xFFFD : first;
    }

    /** The answers for which {@link #ANY} makes this text. */
    static List<Long> answersFor(String text) {
        List<Long> answers = new ArrayList<>(List.of(text.codePoints().count()));
        text.codePoints().forEach(codePoint -> {
            int space = WHITE_SPACE.indexOf(Character.toString(codePoint));
            if (space >= 0) {
                answers.addAll(List.of((long) WHITE_SPACE_PIECE, (long) space));
            } else if (Character.isBmpCodePoint(codePoint)) {
                answers.addAll(List.of((long) BASIC_PIECE, BASIC.indexOf(codePoint)));
            } else {
                answers.addAll(List.of((long) ASTRAL_PIECE, ASTRAL.indexOf(codePoint)));
            }
        });
        return answers;
    }

    private static long length(Random random) {
        return random.nextInt(random.nextInt(20) == 0 ? 60 : 6);
    }

    /** Each kind of piece takes two choices, so shrinking can change the kind without making the trace longer. */
    private static String piece(Choices choices) {
        return switch (choices.below(ASTRAL_PIECE + 1)) {
            case 0, 1, 2 -> Character.toString(PLAIN.any(choices));
            case WHITE_SPACE_PIECE, 4 -> choices.oneOf(WHITE_SPACE);
            case 5, 6 -> choices.oneOf(MARKUP);
            case 7 -> choices.oneOf(SEPARATORS);
            case 8 -> Character.toString(choices.oneOf(BORDERS));
            case BASIC_PIECE -> Character.toString(BASIC.any(choices));
            default -> Character.toString(ASTRAL.any(choices));
        };
    }
}
