package dev.brine.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlView;
import dev.brine.xml.xpath.XPath;
import java.util.List;
import java.util.Optional;

/** The input is a query. It is refused in one located line, or it runs, and means the same when it is spelled another way. */
public final class XpathTarget {
    private static final DocumentView DOCUMENT = XmlParser.standard()
            .parse("<!DOCTYPE r [<!ATTLIST a i ID #IMPLIED>]><r xmlns:p='urn:p' xml:lang='en'>"
                    + "<a i='x' k='2'>1<![CDATA[.5]]><b/></a><p:a/><!--c--></r><?pi d?>");

    /** Each level of predicates can multiply the time, so only queries with few of them are run. */
    private static final int MOST_PREDICATES = 4;

    private XpathTarget() {}

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        String query = new String(input, UTF_8);
        try {
            XPath path = compile(query);
            if (query.chars().filter(c -> c == '[').count() <= MOST_PREDICATES) {
                run(query, path);
            }
        } catch (XmlException error) {
            Location location = error.location().orElseThrow();
            require(
                    location.offset() + location.length() <= query.getBytes(UTF_8).length,
                    "its error lies outside it",
                    query);
            require(String.valueOf(error.getMessage()).lines().count() == 1, "its error has several lines", query);
        }
    }

    private static void run(String query, XPath path) {
        String text = path.string(DOCUMENT);
        respelled("string(" + query + ")")
                .ifPresent(same -> require(text.equals(same.string(DOCUMENT)), "string() differs", query));
        respelled("self::node()[boolean(" + query + ")]")
                .ifPresent(same -> require(path.test(DOCUMENT) == same.test(DOCUMENT), "a predicate differs", query));
        List<XmlView> nodes = XmlResult.of(() -> path.nodes(DOCUMENT)).orElse(List.of());
        if (!nodes.isEmpty()) {
            require(
                    nodes.equals(compile("$all").withVariable("all", nodes).nodes(DOCUMENT)),
                    "it is out of order",
                    query);
        }
    }

    /** Empty if the added brackets take the query past the limit. */
    private static Optional<XPath> respelled(String query) {
        try {
            return Optional.of(compile(query));
        } catch (XmlException error) {
            require(error.kind() == XmlException.Kind.LIMIT, "its inner part compiles only by itself", query);
            return Optional.empty();
        }
    }

    private static XPath compile(String query) {
        return XPath.compile(query)
                .withNamespace("p", "urn:p")
                .withVariable("n", 2)
                .withVariable("s", "x")
                .withVariable("v", DOCUMENT.root().children());
    }

    private static void require(boolean holds, String fault, String query) {
        if (!holds) {
            throw new AssertionError(XmlException.quote(query) + ": " + fault);
        }
    }
}
