package dev.brine.xml.xpath;

import static dev.brine.xml.xpath.Queries.parse;
import static dev.brine.xml.xpath.Queries.selected;
import static dev.brine.xml.xpath.Queries.string;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.XmlView;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AxesTest {
    private static final DocumentView DOCUMENT = parse("<!--0--><r xmlns:p='urn:p'><a><b/>1</a>"
            + "<c x='' y=''><d><e/></d>2<f xmlns='urn:d'><g xmlns=''/></f></c><?pi 3?><h/></r><!--4-->");

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            //c/self::node()                     => c
            //c/child::node()                    => d (2) f
            //c/parent::node()                   => r
            //c/descendant::node()               => d e (2) f g
            //c/descendant-or-self::*            => c d e f g
            //e/ancestor::node()                 => / r c d
            //e/ancestor-or-self::*              => r c d e
            //c/following-sibling::node()        => (3) h
            //h/preceding-sibling::node()        => a c (3)
            //d/following::node()                => (2) f g (3) h (4)
            //e/preceding::node()                => (0) a b (1)
            //c/attribute::node()                => @x @y
            //c/namespace::node()                => ns:xml ns:p
            //c/*[2]/namespace::*                => ns:xml ns:p ns:
            //g/namespace::*                     => ns:xml ns:p
            //c/namespace::p                     => ns:p
            //c/namespace::text()                => ``
            //c/namespace::p/..                  => c
            //c/namespace::p/following::*[1]     => d
            //c/namespace::p/preceding::*        => a b
            //c/namespace::p/self::*             => ``
            //c/@x | //c/namespace::p | //c | //d => c ns:p @x d
            //@x/following::*                    => d e f g h
            //@x/preceding::*                    => a b
            //@x/ancestor-or-self::node()        => / r c @x
            //@x/descendant-or-self::node()      => @x
            (//c | //@x)/descendant-or-self::node()[not(*)] => @x e (2) g
            //@x/self::*                         => ``
            //@x/node()                          => ``
            //@x/@x                              => ``
            //@y/preceding-sibling::node()       => ``
            /                                    => /
            /..                                  => ``
            /node()                              => (0) r (4)
            /following-sibling::node() | /preceding-sibling::node() | /following::node() | /preceding::node() => ``
            //e/ancestor::*[1]                   => d
            //e/ancestor::*[last()]              => r
            (//e/ancestor::*)[1]                 => r
            //h/preceding::*[position() < 3]     => f g
            //h/preceding-sibling::*[2]          => a
            //*[1]                               => r a b d e g
            /descendant::*[1]                    => r
            //*[last()][not(*)]                  => b e g h
            //*[not(*)][last()]                  => b e g h
            /r/*[position() > 1][1]              => c
            /r/*[1][2]                           => ``
            /r/*[2.5 > position()]               => a c
            /r/*[position() >= 0 div 0]          => ``
            /r/*[position() != 2]                => a h
            /r/*['0']                            => a c h
            //processing-instruction('pi')       => (3)
            //processing-instruction('other')    => ``
            //comment()                          => (0) (4)
            //text()                             => (1) (2)
            //f                                  => ``
            / child :: r / * [ 2 ] / @ x         => @x
            """)
    void selects(String query, String expected) {
        assertEquals(expected, selected(query, DOCUMENT));
    }

    @Test
    void everyNodeCanBeTheContext() {
        XPath isItself = XPath.compile("count(. | $node) = 1");
        List<XmlView> all =
                XPath.compile("/ | //node() | //@* | //namespace::*").nodes(DOCUMENT);

        assertEquals(36, all.size());
        for (XmlView view : all) {
            assertEquals(List.of(view), XPath.compile(".").nodes(view));
            assertTrue(isItself.withVariable("node", view).test(view));
            assertEquals("r", string("name(/*)", view));
        }
    }

    /** A step that starts from many nodes is thinned out, or turns to a shortlist. From a single node it only walks. */
    @Test
    void aStepFromManyNodesSelectsWhatItDoesFromEach() {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            DocumentView document = parse(RandomDocuments.next(random) + "<!--9-->");
            for (int i = 0; i < 15; i++) {
                compareWithEach(document, new RandomQueries(random).step(1), seed);
            }
            for (String axis : RandomQueries.AXES) {
                compareWithEach(
                        document,
                        axis + "::node()"
                                + List.of("", "[1]", "[last()]", "[2]").get(seed % 4),
                        seed);
            }
        }
    }

    private static void compareWithEach(DocumentView document, String step, int seed) {
        String starts = "(/ | //node() | //@k | /r/namespace::p)";
        XPath one = SideBySide.compile(step);
        List<XmlView> reached = new ArrayList<>();
        List<XmlView> reachingTwo = new ArrayList<>();
        for (XmlView start : XPath.compile(starts).nodes(document)) {
            List<XmlView> nodes = one.nodes(start);
            reached.addAll(nodes);
            if (nodes.size() == 2) {
                reachingTwo.add(start);
            }
        }
        String message = "seed " + seed + ": " + step;
        assertEquals(
                XPath.compile("$all").withVariable("all", reached).nodes(document),
                SideBySide.compile(starts + "/" + step).nodes(document),
                message);
        assertEquals(
                reachingTwo,
                SideBySide.compile(starts + "[count(" + step + ") = 2]").nodes(document),
                message);
    }
}
