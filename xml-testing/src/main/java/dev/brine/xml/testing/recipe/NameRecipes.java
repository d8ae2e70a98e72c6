package dev.brine.xml.testing.recipe;

import dev.brine.xml.Name;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.util.List;
import java.util.function.IntPredicate;

/** Legal names. They share few namespaces and prefixes, so that a tree rebinds and shadows them often. */
public final class NameRecipes {
    static final List<String> NAMESPACES =
            List.of("urn:a", "urn:b", "http://example.org/ns?x=1&y='2'", "http://example.org/c#");
    static final List<String> PREFIXES = List.of("", "p", "q", "ns1");

    private static final CodePoints COMMON = new CodePoints('a', 'd');

    // NameStartChar and the rest of NameChar, XML 1.0 (fifth edition) section 2.3, less the colon.
    private static final CodePoints START = new CodePoints(
            'a', 'z', 'A', 'Z', '_', '_', 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C,
            0x200D, 0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x1_0000, 0xE_FFFF);
    private static final CodePoints LATER =
            new CodePoints('0', '9', '-', '.', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040);

    /** Names from the whole of the fifth edition. */
    public static final NameRecipes ALL = new NameRecipes(codePoint -> true);

    private final IntPredicate allowed;
    private final Recipe<String> laterCharacter =
            choices -> character(choices, choices.oneOf(List.of(COMMON, START, LATER)));

    /** Names made only of the allowed characters, which must include the ASCII letters. */
    public NameRecipes(IntPredicate allowed) {
        this.allowed = allowed;
    }

    /** A name with no colon that does not start with the reserved letters "xml". */
    public String local(Choices choices) {
        String first = character(choices, choices.onceIn(4) ? START : COMMON);
        String name = first
                + String.join("", choices.list(laterCharacter, random -> {
                    int kind = random.nextInt(20);
                    return kind < 10 ? 0 : random.nextInt(kind == 19 ? 24 : 4);
                }));
        return name.regionMatches(true, 0, "xml", 0, 3) ? "_" + name : name;
    }

    /** A name in a namespace or in none. */
    public Name any(Choices choices) {
        String local = local(choices);
        return choices.onceIn(2)
                ? Name.of(choices.oneOf(NAMESPACES), local, choices.oneOf(PREFIXES))
                : Name.of("", local);
    }

    private String character(Choices choices, CodePoints from) {
        int codePoint = from.any(choices);
        return allowed.test(codePoint) ? Character.toString(codePoint) : "a";
    }
}
