package dev.brine.xml.pickle;

import dev.brine.xml.Element;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.read.ShapeReader;
import dev.brine.xml.pickle.write.Scratch;
import dev.brine.xml.render.XmlWriter;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads and writes trees by way of their text, so that they follow the very same rules as documents. */
final class Trees {
    private Trees() {}

    static @Nullable Object read(Element tree, ShapeReader reader, XmlParser model) {
        XmlParser parser = Scratch.parser(model, 0).withNamespaces(!tree.name().isVerbatim());
        try {
            return reader.read(
                    parser.parse(Scratch.render(out -> out.node(tree))).root());
        } catch (XmlException e) {
            throw e.kind() == XmlException.Kind.WRITE ? notXml(e) : unlocated(e);
        }
    }

    static Element write(Consumer<XmlWriter> document, boolean verbatim, XmlParser model) {
        try {
            return Scratch.parser(model, 0)
                    .withNamespaces(!verbatim)
                    .parse(Scratch.render(document))
                    .root()
                    .toElement();
        } catch (XmlException e) {
            throw unlocated(e);
        }
    }

    /** What follows the semicolon in the writer's reason is advice on writing, which the caller did not ask for. */
    private static XmlException notXml(XmlException e) {
        int advice = e.reason().lastIndexOf("; ");
        String fault = advice >= 0 && e.reason().indexOf("XmlRenderer", advice) >= 0
                ? e.reason().substring(0, advice)
                : e.reason();
        return XmlException.of(
                XmlException.Kind.BINDING, "the tree is not well-formed XML: " + fault, null, null, e.path(), e);
    }

    /** A position in text that the caller never saw would only mislead. */
    private static XmlException unlocated(XmlException e) {
        return e.location().isEmpty() ? e : XmlException.of(e.kind(), e.reason(), null, null, e.path(), e.getCause());
    }
}
