package dev.brine.xml.pickle.write;

import dev.brine.xml.Doctype;
import dev.brine.xml.Element;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.render.XmlWriter;
import java.util.function.Consumer;

/** XML that is written only to be parsed at once. */
public final class ScratchXml {
    /** With a DTD that is never read, unresolved entity references are well-formed and stay as they are. */
    private static final Doctype UNREAD_DTD = Doctype.of("scratch", null, "unread", null);

    private ScratchXml() {}

    /** Returns the tree of a document, with the declarations that the writer gave it. */
    public static Element toTree(Consumer<XmlWriter> document, boolean namespaces, XmlParser limits) {
        try {
            return parser(limits, 0)
                    .withNamespaces(namespaces)
                    .parse(render(document))
                    .root()
                    .toElement();
        } catch (XmlException e) {
            // A position in text that the caller never saw would only mislead.
            throw e.location().isEmpty()
                    ? e
                    : XmlException.of(e.kind(), e.reason(), null, null, e.path(), e.getCause());
        }
    }

    static String render(Consumer<XmlWriter> content) {
        Consumer<XmlWriter> document = out -> content.accept(out.doctype(UNREAD_DTD));
        try {
            return XmlRenderer.compact().toXml(document);
        } catch (XmlException refused) {
            // Text may hold control characters, which need version 1.1. Any other fault is met again.
            return XmlRenderer.compact().withVersion("1.1").toXml(document);
        }
    }

    /** Returns a parser that has the limits of another, but none of its ways to change what it reads. */
    static XmlParser parser(XmlParser limits, int extraDepth) {
        XmlParser parser = XmlParser.standard();
        for (Limit limit : Limit.values()) {
            long value = limits.limit(limit);
            parser = parser.withLimit(
                    limit, limit == Limit.DEPTH && value < Integer.MAX_VALUE ? value + extraDepth : value);
        }
        return parser;
    }
}
