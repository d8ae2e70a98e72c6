package dev.brine.xml.testing.recipe;

import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Fork;
import dev.brine.xml.testing.choice.Recipe;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Text as the value of a field: any text, and also the long ones and the words that hand-written codecs get wrong. */
public final class StringRecipes {
    /** Words that stand for "none", and separators. Random values have these too. */
    private static final List<String> COMMON_WORDS = List.of("null", "a,b", "", "a b", "a;b", " a ", "a|b", "-", "N/A");

    /** Only a tour has these. */
    private static final List<String> RARE_WORDS = Stream.of(
                    // Every separator, alone and doubled.
                    List.of("a!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~b", "a, b; c | d - e::f||g;;h,,i//j__k..l->m=>n"),
                    List.of(" ", "a  b", "a\tb", "a\nb\n", "a\r\nb", "a\n\n  b", "a,", "/a/", "a."),
                    List.of("NULL", "Null", "nil", "none", "None", "NONE", "n/a", "NA", "undefined", "(null)"),
                    List.of("unknown", "UNKNOWN", "default", "empty", "?", "*", "~", "_", "[]", "{}", "\\N"),
                    // What looks like another type.
                    List.of("true", "false", "yes", "no", "0", "-1", "007", "+1", "1.0", "1e3", "NaN", "2000-01-01"),
                    // What looks quoted or escaped already.
                    List.of("\"a\"", "'a'", "[a]", "&amp;&lt;&#65;&nbsp;", "<![CDATA[a]]>", "<b>a</b>", "%20%41+"),
                    List.of("\\n\\t\\\\\\u0041", "${a}$1{0}%s"),
                    // What changes with case or normalisation, or is not Latin-1.
                    List.of("aB\u0130\u00DF", "e\u0301\u00E9\uFB01", "\uFEFF\u00A0a\u2003", "\uD83E\uDD89"))
            .flatMap(List::stream)
            .toList();

    private static final List<List<Long>> ANSWERS_FOR_WORDS = Stream.concat(COMMON_WORDS.stream(), RARE_WORDS.stream())
            .map(TextRecipes::answersFor)
            .toList();

    private static final int FIRST_WORD = Padding.BRANCHES.size();
    private static final Fork FORK = new Fork(Stream.concat(
                    Padding.BRANCHES.stream(),
                    Collections.nCopies(ANSWERS_FOR_WORDS.size(), Fork.Branch.OPTION).stream())
            .toList());

    /** Any text, the empty one included. */
    public static final Recipe<String> ANY = StringRecipes::any;

    private StringRecipes() {}

    private static String any(Choices choices) {
        int branch = choices.turn(FORK, random -> usualBranch(choices, random));
        if (branch >= FIRST_WORD) {
            choices.dictate(ANSWERS_FOR_WORDS.get(branch - FIRST_WORD));
        }
        StringBuilder text = new StringBuilder(TextRecipes.ANY.make(choices));
        int padding = Padding.length(choices, branch);
        for (int i = 0; i < padding; i++) {
            text.append((char) ('a' + i % 26));
        }
        return text.toString();
    }

    private static int usualBranch(Choices choices, Random random) {
        return random.nextInt(11) == 0
                ? FIRST_WORD + random.nextInt(COMMON_WORDS.size())
                : Padding.usual(choices, random);
    }
}
