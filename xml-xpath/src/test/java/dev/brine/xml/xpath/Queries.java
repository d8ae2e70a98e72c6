package dev.brine.xml.xpath;

import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NamespaceView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlView;
import java.util.stream.Collectors;

/** Short ways for tests to run a query and to say what it selects. */
final class Queries {
    private static final XPath VALUE = XPath.compile(".");

    private Queries() {}

    static DocumentView parse(String xml) {
        return XmlParser.standard().parse(xml);
    }

    static String string(String query, XmlView context) {
        return XPath.compile(query).string(context);
    }

    static String selected(String query, XmlView context) {
        return selected(XPath.compile(query), context);
    }

    /** Returns the nodes with spaces between them: elements by name, {@code @name}, {@code ns:prefix}, or by value. */
    static String selected(XPath query, XmlView context) {
        return query.nodes(context).stream().map(Queries::describe).collect(Collectors.joining(" "));
    }

    private static String describe(XmlView view) {
        if (view instanceof ElementView element) {
            return element.name().qualified();
        } else if (view instanceof AttributeView attribute) {
            return "@" + attribute.name().qualified();
        } else if (view instanceof NamespaceView namespace) {
            return "ns:" + namespace.prefix();
        }
        return view instanceof DocumentView ? "/" : "(" + VALUE.string(view) + ")";
    }
}
