package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.Text;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A tree made from the tape must be the one that the events give, whichever short cut is taken. */
class TreeMakerTest {
    private static final String DTD = "<!DOCTYPE r [<!ENTITY e '&#13;&#10; <b/>&#10;x'><!ATTLIST d k CDATA 'v'>]>";
    private static final List<String> LEAVES = List.of(
            "\n",
            "\r\n",
            "\r",
            " ",
            "\t",
            "    ",
            "x",
            "é",
            "&lt;",
            "&e;",
            "<!--c-->",
            "<?p d?>",
            "<![CDATA[\n ]]>",
            "<d/>",
            "<d j='&#60;'/>",
            "<a-long-name  a='1' b='2' c='3' d='4' e='5' f='6' ></a-long-name >");

    @Test
    void randomContentAtEveryDepth() {
        Random random = new Random(5);
        for (int i = 0; i < 1_500; i++) {
            String xml = DTD + "<r>" + content(random, random.nextInt(8) == 0 ? 30 : 2) + "</r>";
            assertSameTree(xml + " ".repeat(random.nextInt(64)));
        }
    }

    @Test
    void indentsOfEveryWidth() {
        for (String lineEnd : List.of("\n", "\r\n", "\r", "\n\n", "\r\r\n")) {
            for (String blank : List.of(" ", "\t", " \t")) {
                for (int width = 0; width < 42; width++) {
                    String indent = lineEnd + blank.repeat(width);
                    String xml = "<r>" + indent + "<a/>" + indent + "x<a/>" + indent + "</r>" + " ".repeat(50);
                    String expected = indent.replace("\r\n", "\n").replace('\r', '\n');
                    Element a = Element.of("a");
                    assertEquals(
                            Element.of("r", Text.of(expected), a, Text.of(expected + "x"), a, Text.of(expected)),
                            assertSameTree(xml).root());
                }
            }
        }
    }

    private static Document assertSameTree(String xml) {
        Document tree = XmlParser.standard().parse(xml).toDocument();
        assertEquals(Ways.treeOf(XmlParser.standard().events(xml).toList()), tree, xml);
        return tree;
    }

    private static String content(Random random, int depth) {
        return leaves(random) + (depth == 0 ? "" : "<e>" + content(random, depth - 1) + "</e>") + leaves(random);
    }

    private static String leaves(Random random) {
        StringBuilder leaves = new StringBuilder();
        for (int i = random.nextInt(6); i > 0; i--) {
            leaves.append(LEAVES.get(random.nextInt(LEAVES.size())));
        }
        return leaves.toString();
    }
}
