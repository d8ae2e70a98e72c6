package dev.brine.xml.xpath;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Compares with the JDK's XPath. {@code -Dxpath.documents=N} makes a longer run. */
class JdkAgreementTest {
    private static final int QUERIES = 40;

    @Test
    void randomQueriesGiveTheSameResults() throws Exception {
        agree(0, Integer.getInteger("xpath.documents", 25));
    }

    @Test
    @Tag("slow")
    void manyMoreDoToo() throws Exception {
        agree(100, 100);
    }

    private static void agree(int firstSeed, int documents) throws Exception {
        int empty = 0;
        for (int seed = firstSeed; seed < firstSeed + documents; seed++) {
            Random random = new Random(seed);
            String xml = RandomDocuments.next(random);
            SideBySide both = new SideBySide(xml.getBytes(UTF_8));
            assertEquals(both.domSize(), both.index.size(), xml);
            for (int i = 0; i < QUERIES; i++) {
                String query = new RandomQueries(random).any(random.nextInt(4));
                int context = random.nextInt(random.nextBoolean() ? both.index.size() : 3);
                Object expected = both.byJdk(query, context);

                assertEquals(
                        expected,
                        both.byBrine(query, context, expected),
                        "seed " + seed + ": " + query + " from node " + context + " of " + xml);
                empty += expected.equals(List.of()) ? 1 : 0;
            }
        }
        assertTrue(empty < documents * QUERIES / 2, "too many queries select nothing: " + empty);
    }
}
