package dev.brine.xml.xpath;

import static dev.brine.xml.xpath.Queries.parse;
import static dev.brine.xml.xpath.Queries.string;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The documents are so large that a quadratic evaluation would take many minutes. */
class LargeQueriesTest {
    private static final int MANY = 100_000;

    private static final DocumentView WIDE = parse(IntStream.range(0, MANY)
            .mapToObj(i -> "<a n='" + i + "'/>")
            .collect(Collectors.joining("", "<r><h/>", "<t>end</t></r>")));

    private static final DocumentView NESTED = parse("<a>".repeat(60) + "</a>".repeat(60));

    private static final DocumentView DEEP = XmlParser.standard()
            .withLimit(Limit.DEPTH, 2L * MANY)
            .parse("<r xml:lang='en'>" + "<a>".repeat(MANY) + "<b>x</b>" + "</a>".repeat(MANY) + "</r>");

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            //a/following::a                    => 99999
            //a/preceding::a                    => 99999
            //a/following-sibling::*            => 100000
            //a/preceding-sibling::a[1]         => 99999
            //a/following-sibling::a[last()]    => 1
            //a/preceding::*[last()]            => 1
            //a[preceding::h[1]]                => 100000
            //a[following-sibling::none]        => 0
            //a[count(preceding-sibling::a) = @n] => 100000
            //a[position() = last()]            => 1
            //a[../t = 'end']                   => 100000
            //a[@n + 1 = ../a/@n]               => 99999
            //a[@n = //a[last()]/@n]            => 1
            //a[@n = /r/a/@n]                   => 100000
            //a[@n < /r/a/@n]                   => 99999
            /r[a/@n > a/@n][not(a/@n = a)]      => 1
            //a[../a[../a[../none]]]            => 0
            """)
    @Tag("slow")
    void aWideDocumentTakesNearLinearTime(String query, int count) {
        assertEquals(count, XPath.compile("count(" + query + ")").number(WIDE));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", textBlock = """
            //a//a               => 99999
            //a/ancestor::a      => 99999
            //a[.//b]            => 100000
            //a[ancestor::r]     => 100000
            //a[lang('en')]      => 100000
            //b/namespace::*     => 1
            """)
    void aDeepDocumentTakesNearLinearTimeAndNoStack(String query, int count) throws Exception {
        assertEquals(count, onSmallStack(() -> XPath.compile(query).nodes(DEEP).size()));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ``       => `b or `   => a   => true
            ``       => `a and `  => b   => false
            ``       => `1 + `    => 1   => 10001
            ``       => `1 * `    => 2   => 2
            ``       => `1 = `    => 1   => true
            ``       => `0 < `    => 2   => true
            ``       => -         => 1   => 1
            ``       => `a | `    => a   => x
            ``       => a/../     => a   => x
            ``       => .//       => a   => x
            a        => [1][.]    => ``  => x
            concat(  => `'', `    => a)  => x
            """)
    void aLongFlatChainTakesNoStack(String start, String link, String end, String result) throws Exception {
        DocumentView document = parse("<r><a>x</a></r>");

        assertEquals(result, onSmallStack(() -> string(start + link.repeat(10_000) + end, document.root())));
    }

    @ParameterizedTest
    @ValueSource(strings = {"(", "not(", "*[", "(b or ", "/*[", "/* | /*/*["})
    void bracketsNestToALimit(String level) throws Exception {
        XmlException error = assertThrows(XmlException.class, () -> XPath.compile(nested(level, 10_000)));

        assertEquals(XmlException.Kind.LIMIT, error.kind());
        assertEquals("brackets nest more than 50 deep", error.reason());
        assertTrue(error.location().orElseThrow().column() > 50L * level.length());
        assertTrue(onSmallStack(() ->
                XPath.compile(nested(level, level.contains("|") ? 20 : 50)).test(NESTED)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"b or 1 and 1 = 1 < 1 + 1 * -b | self::*[", "b or 1 and 1 = 1 < 1 + 1 * -/b | /*["})
    void theDeepestOperatorsThatCompileFitASmallStack(String level) throws Exception {
        int depth = 1;
        while (XmlResult.of(compiler(nested(level, depth + 1))).isSuccess()) {
            depth++;
        }
        String deepest = nested(level, depth);
        XmlException error = assertThrows(XmlException.class, compiler(nested(level, depth + 1))::get);

        assertEquals("brackets and the operators around them nest too deep", error.reason());
        assertFalse(onSmallStack(() -> XPath.compile(deepest).test(NESTED)));
    }

    private static Supplier<XPath> compiler(String query) {
        return () -> XPath.compile(query);
    }

    private static String nested(String level, int depth) {
        return level.repeat(depth) + "1" + (level.contains("(") ? ")" : "]").repeat(depth);
    }

    private static <T> T onSmallStack(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        new Thread(null, task, "small stack", 256 * 1024).start();
        return task.get();
    }
}
