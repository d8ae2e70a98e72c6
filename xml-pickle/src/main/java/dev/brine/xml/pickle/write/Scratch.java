package dev.brine.xml.pickle.write;

import dev.brine.xml.Doctype;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.render.XmlWriter;
import java.util.function.Consumer;

/** Documents that are written only to be parsed at once, which is how picklers, which read views, meet trees. */
public final class Scratch {
    /** With a DTD that is never read, unresolved entity references are well-formed and stay as they are. */
    private static final Doctype UNREAD_DTD = Doctype.of("scratch", null, "unread", null);

    private Scratch() {}

    public static String render(Consumer<XmlWriter> content) {
        return XmlRenderer.compact().toXml(out -> content.accept(out.doctype(UNREAD_DTD)));
    }

    /** Returns a parser that has the limits of {@code model}, but none of its ways to change what it reads. */
    public static XmlParser parser(XmlParser model, int extraDepth) {
        XmlParser parser = XmlParser.standard();
        for (Limit limit : Limit.values()) {
            long value = model.limit(limit);
            parser = parser.withLimit(
                    limit, limit == Limit.DEPTH && value < Integer.MAX_VALUE ? value + extraDepth : value);
        }
        return parser;
    }
}
