package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choice;
import static dev.brine.xml.pickle.Picklers.choiceByAttribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.firstOf;
import static dev.brine.xml.pickle.Picklers.lazy;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.recursive;
import static dev.brine.xml.pickle.Picklers.variant;
import static dev.brine.xml.pickle.Picklers.variantIf;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecursionTest {
    /** It has no {@code equals}, which would itself overflow the stack on deep values. */
    static final class Tree {
        final List<Tree> children;

        Tree(List<Tree> children) {
            this.children = children;
        }

        int depth() {
            int depth = 1;
            for (Tree tree = this; !tree.children.isEmpty(); tree = tree.children.get(0)) {
                depth++;
            }
            return depth;
        }
    }

    private static final Pickler<Tree> TREE =
            recursive(self -> element("t", self.list().map(Tree::new, tree -> tree.children)));

    private static String nested(int depth) {
        return "<t>".repeat(depth - 1) + "<t/>" + "</t>".repeat(depth - 1);
    }

    private static Tree chain(int depth) {
        Tree tree = new Tree(List.of());
        for (int i = 1; i < depth; i++) {
            tree = new Tree(List.of(tree));
        }
        return tree;
    }

    @Test
    void theParsersDepthFitsADefaultStack() {
        // Enough rounds to pass through the JIT's tiers.
        for (int round = 0; round < 150; round++) {
            assertEquals(1000, TREE.read(nested(1000)).depth());
            assertEquals(nested(1000), TREE.toXml(chain(1000)));
        }
    }

    @Test
    void soItDoesWithChoicesAtEachLevel() {
        Pickler<Tree> chosen = recursive(self -> {
            Pickler<Tree> tagged =
                    choiceByAttribute("kind", variant(Tree.class, self.list().map(Tree::new, tree -> tree.children)));
            return choice(variant(Tree.class, element("t", tagged)));
        });
        assertEquals(1000, chosen.read(chosen.toXml(chain(1000))).depth());
    }

    @Test
    void deeperIsALimitError() {
        XmlException tooDeep = assertThrows(XmlException.class, () -> TREE.toXml(chain(1001)));
        assertEquals(XmlException.Kind.LIMIT, tooDeep.kind());
        assertContains("Limit.DEPTH", tooDeep.reason());
    }

    @Test
    void aHigherLimitNeedsNoLargerStack() {
        var unlimited = TREE.withParser(XmlParser.standard().withLimit(Limit.DEPTH, 1_000_000));
        assertEquals(200_000, unlimited.read(nested(200_000)).depth());
        assertEquals(nested(200_000), unlimited.toXml(chain(200_000)));
    }

    @Test
    void aValueThatContainsItselfLeavesAFileIntact(@TempDir Path folder) throws IOException {
        Tree loop = new Tree(new ArrayList<>());
        loop.children.add(new Tree(List.of(loop)));
        Path file = Files.writeString(folder.resolve("tree.xml"), "<t/>");
        XmlException error = assertThrows(XmlException.class, () -> TREE.write(loop, file));
        assertEquals(XmlException.Kind.WRITE, error.kind());
        assertContains("contains itself", error.reason());
        assertEquals("<t/>", Files.readString(file));
    }

    @Test
    void backtrackingReadsEachElementABoundedNumberOfTimes() {
        AtomicInteger reads = new AtomicInteger();
        Pickler<Tree> ambiguous = recursive(self -> {
            Pickler<Tree> children = self.list()
                    .map(
                            list -> {
                                reads.incrementAndGet();
                                return new Tree(list);
                            },
                            tree -> tree.children);
            // The first alternative fails only once it has read the whole subtree.
            Pickler<Tree> first = pair(children, attribute("x", INT)).map(Pair::first, tree -> Pair.of(tree, 0));
            return firstOf(
                    variantIf(tree -> false, element("t", first)), variantIf(tree -> true, element("t", children)));
        });
        assertEquals(500, ambiguous.read(nested(500)).depth());
        assertTrue(reads.getAndSet(0) <= 3 * 500);
        assertEquals(nested(500), ambiguous.toXml(chain(500)));
        assertTrue(reads.get() <= 3 * 500);

        XmlException error = assertThrows(
                XmlException.class, () -> ambiguous.strict().read(nested(500).replace("<t/>", "<u/>")));
        assertEquals("expected <t>, found <u>", error.reason());
    }

    @Test
    void constantsMayReferToEachOther() {
        assertEquals("<even><odd><even/></odd></even>", EVEN.toXml(chain(3)));
        assertEquals(3, EVEN.read("<even><odd><even/></odd></even>").depth());
    }

    private static final Pickler<Tree> EVEN =
            element("even", lazy(() -> RecursionTest.ODD).list().map(Tree::new, tree -> tree.children));
    private static final Pickler<Tree> ODD = element("odd", EVEN.list().map(Tree::new, tree -> tree.children));
}
