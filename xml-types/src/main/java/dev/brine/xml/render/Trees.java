package dev.brine.xml.render;

import dev.brine.xml.Attribute;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.grammar.Chars;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** Feeds trees to a writer, without recursion. */
final class Trees {
    private Trees() {}

    static void write(Document document, XmlWriter writer) {
        List<Node> prolog = document.prolog();
        document.declaration().ifPresent(writer::declaration);
        prolog.subList(0, document.doctypePosition()).forEach(writer::node);
        document.doctype().ifPresent(writer::doctype);
        prolog.subList(document.doctypePosition(), prolog.size()).forEach(writer::node);
        writer.node(document.root());
        document.epilog().forEach(writer::node);
    }

    static void write(Element root, XmlWriter writer, boolean pretty) {
        Deque<Iterator<Node>> open = new ArrayDeque<>();
        Iterator<Node> content = List.<Node>of(root).iterator();
        while (content.hasNext() || !open.isEmpty()) {
            if (!content.hasNext()) {
                writer.endElement();
                content = open.pop();
                continue;
            }
            Node node = content.next();
            if (node instanceof Element element) {
                start(element.name(), element.namespaces(), element.attributes(), writer);
                // Saying so at once spares the writer from having to look ahead.
                if (pretty && !canBeIndented(element)) {
                    writer.keepSpace();
                }
                open.push(content);
                content = element.nodes().iterator();
            } else {
                writer.event((Event) node);
            }
        }
    }

    static void start(Name name, List<Namespace> namespaces, List<Attribute> attributes, XmlWriter writer) {
        writer.startElement(name);
        if (!namespaces.isEmpty()) {
            writer.namespaces(namespaces);
        }
        for (int i = 0; i < attributes.size(); i++) {
            writer.attribute(attributes.get(i).name(), attributes.get(i).value());
        }
    }

    private static boolean canBeIndented(Element element) {
        boolean hasChild = false;
        for (Node node : element.nodes()) {
            if (node instanceof EntityRef
                    || (node instanceof Text text && (text.isCdata() || !Chars.isBlank(text.value())))) {
                return false;
            }
            hasChild |= node instanceof Element;
        }
        return hasChild;
    }
}
