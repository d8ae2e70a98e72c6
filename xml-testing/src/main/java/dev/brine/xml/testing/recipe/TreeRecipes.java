package dev.brine.xml.testing.recipe;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;

/** Elements and documents that can be written and read back. */
public final class TreeRecipes {
    /** Trees that use every character that XML allows. */
    public static final TreeRecipes ALL = new TreeRecipes(codePoint -> true);

    private static final List<String> SUBSETS = List.of(
            "",
            "\n<!ELEMENT a (b | c)*>\n",
            "<!-- ]> --><?note '?>",
            "<!ENTITY unused \"]>'\"><!ATTLIST a note CDATA #IMPLIED>");

    private final IntPredicate literal;
    private final NameRecipes names;
    private final Recipe<Element> element = this::newElement;
    private final Recipe<Node> node = this::node;
    private final Recipe<Node> aside = this::aside;
    private final Recipe<Attribute> attribute = this::attribute;
    private final Recipe<Namespace> namespace =
            choices -> Namespace.of(choices.oneOf(NameRecipes.PREFIXES), choices.oneOf(NameRecipes.NAMESPACES));

    /** Trees that use only the given characters where XML has no references: names, comments and instructions. */
    public TreeRecipes(IntPredicate literal) {
        this.literal = literal;
        this.names = new NameRecipes(literal);
    }

    /** An element with namespaces, attributes and content of every kind. */
    public Element element(Choices choices) {
        return choices.make(element);
    }

    /** A document, at times with a declaration, a DOCTYPE, and comments and instructions around the root. */
    public Document document(Choices choices) {
        Document document = Document.of(element(choices))
                .withProlog(choices.list(aside, random -> random.nextInt(3)))
                .withEpilog(choices.list(aside, random -> random.nextInt(2)));
        if (choices.onceIn(3)) {
            document = document.withDeclaration(choices.make(TreeRecipes::declaration));
        }
        if (choices.onceIn(4)) {
            Doctype doctype = doctype(choices, document.root().name());
            document = document.withDoctype(
                    doctype, choices.below(document.prolog().size() + 1));
        }
        return document;
    }

    Node node(Choices choices) {
        return switch (choices.branch(9, 1)) {
            case 0, 1 -> Text.of(choices.make(TextRecipes.ANY));
            case 2 -> Text.cdata(choices.make(TextRecipes.ANY));
            case 3 -> aside(choices);
            default -> element(choices);
        };
    }

    Attribute attribute(Choices choices) {
        return switch (choices.below(16)) {
            case 14 -> Attribute.of("xml:lang", choices.oneOf(List.of("en", "")));
            case 15 -> Attribute.of("xml:space", choices.oneOf(List.of("preserve", "default")));
            default -> Attribute.of(names.any(choices), choices.make(TextRecipes.ANY));
        };
    }

    private Element newElement(Choices choices) {
        Name name = names.any(choices);
        List<Namespace> declared = choices.list(namespace, random -> Math.max(0, random.nextInt(6) - 3));
        // A default namespace on an element that is in none could not be written.
        List<Namespace> possible = declared.stream()
                .filter(each -> !each.prefix().isEmpty() || !name.namespace().isEmpty())
                .toList();
        return Element.of(
                name,
                distinct(possible, Namespace::prefix),
                distinct(choices.list(attribute, random -> random.nextInt(3)), Attribute::name),
                choices.list(node));
    }

    private Node aside(Choices choices) {
        if (choices.onceIn(2)) {
            String target = names.local(choices);
            return Instruction.of(
                    target, literalText(choices).replace("?>", "? >").stripLeading());
        }
        return Comment.of(literalText(choices).replaceAll("-(?=-|\\z)", "- "));
    }

    /** Text for a comment or an instruction. It has no carriage return, which only a reference could keep. */
    private String literalText(Choices choices) {
        StringBuilder kept = new StringBuilder();
        choices.make(TextRecipes.ANY)
                .codePoints()
                .filter(codePoint -> codePoint != '\r' && literal.test(codePoint))
                .forEach(kept::appendCodePoint);
        return kept.toString();
    }

    private static Declaration declaration(Choices choices) {
        String encoding = choices.onceIn(2) ? "UTF-8" : null;
        return Declaration.of("1.0", encoding, choices.onceIn(2) ? Boolean.valueOf(choices.onceIn(2)) : null);
    }

    private static Doctype doctype(Choices choices, Name root) {
        int ids = choices.below(3);
        return Doctype.of(
                root.qualified(),
                ids == 2 ? "-//Example//DTD It's 1.0//EN" : null,
                ids >= 1 ? choices.oneOf(List.of("a.dtd", "it's.dtd", "\"a\" [b]>.dtd")) : null,
                choices.onceIn(2) ? choices.oneOf(SUBSETS) : null);
    }

    static <T> List<T> distinct(List<T> items, Function<T, ?> key) {
        Set<Object> seen = new HashSet<>();
        return items.stream().filter(item -> seen.add(key.apply(item))).toList();
    }
}
