package dev.brine.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The writer and the parser agree on random internal subsets, whose few names make entities meet in every order. */
class DoctypeAgreementTest {
    private static final List<String> NOISE = List.of("<", ">", "'", "\"", "%", "&", ";", " ", ":", "(", "--", "]", "");
    private static final List<String> OTHERS = List.of(
            "<!ELEMENT b (c,(d|p:e)*)>",
            "<!ELEMENT b (#PCDATA|c)*>",
            "<!NOTATION n PUBLIC 'p'>",
            "<!ATTLIST b k (x|y) #IMPLIED n NOTATION (n) #REQUIRED>",
            "<!--c-->",
            "<?t d?>");

    private final Random random = new Random(1);

    @Test
    @Tag("slow")
    void theWriterTakesASubsetExactlyIfTheParserDoes() {
        int rounds = 5_000;
        int[] byAcceptingKinds = new int[9];
        for (int round = 0; round < rounds; round++) {
            StringBuilder subset = new StringBuilder(declarations(2, 8));
            if (random.nextInt(5) == 0) {
                int at = random.nextInt(subset.length());
                subset.replace(at, at + random.nextInt(2), any(NOISE));
            }
            byAcceptingKinds[DoctypeTarget.check(subset.toString())]++;
        }
        for (int kinds : List.of(0, 2, 4, 8)) {
            assertTrue(byAcceptingKinds[kinds] > rounds / 100, "few subsets suit " + kinds + " kinds of document");
        }
    }

    private String declarations(int depth, int most) {
        StringBuilder out = new StringBuilder();
        for (int count = 1 + random.nextInt(most); count > 0; count--) {
            out.append(declaration(depth));
        }
        return out.toString();
    }

    private String declaration(int depth) {
        String parameter = any(List.of("p", "q"));
        return switch (random.nextInt(12)) {
            case 0, 1 -> "<!ENTITY " + general() + " " + literal(value()) + ">";
            case 2 -> "<!ENTITY " + any(List.of("e SYSTEM 's'", "f SYSTEM 's' NDATA n", "% q SYSTEM 's'")) + ">";
            case 3, 4, 5 -> "<!ATTLIST b x CDATA '&" + general() + ";'>";
            case 6, 7 -> "<!ENTITY % " + parameter + " " + literal(depth == 0 ? "" : declarations(depth - 1, 3)) + ">";
            case 8, 9, 10 -> "%" + parameter + ";";
            default -> any(OTHERS);
        };
    }

    private String value() {
        return any(List.of("text", "text", "<", "&#60;", "&" + general() + ";", "&" + general() + ";"));
    }

    private String general() {
        return any(random.nextInt(20) == 0 ? List.of("lt", "a:b") : List.of("e", "f"));
    }

    /** Spells the literal whose replacement text is {@code text}. */
    private static String literal(String text) {
        return '"' + text.replace("&", "&#38;").replace("%", "&#37;").replace("\"", "&#34;") + '"';
    }

    private String any(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }
}
