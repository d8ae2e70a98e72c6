package dev.brine.xml.render;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.grammar.CharClasses;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;

/** Turns trees and events into calls to a writer, without recursion. */
final class TreeWriter {
    private TreeWriter() {}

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
                // A tree shows all its text in advance, so the writer's limited lookahead need not find it.
                if (pretty && !canBeIndented(element)) {
                    writer.keepSpace();
                }
                open.push(content);
                content = element.nodes().iterator();
            } else {
                write((Event) node, writer);
            }
        }
    }

    static void write(Event event, XmlWriter writer) {
        Objects.requireNonNull(event, "event");
        if (event instanceof Text text) {
            if (text.isCdata()) {
                writer.cdata(text.value());
            } else {
                writer.text(text.value());
            }
        } else if (event instanceof Event.Start start) {
            start(start.name(), start.namespaces(), start.attributes(), writer);
        } else if (event instanceof Event.End end) {
            writer.endElement(end.name());
        } else if (event instanceof Comment comment) {
            writer.comment(comment.value());
        } else if (event instanceof Instruction instruction) {
            writer.instruction(instruction.target(), instruction.data());
        } else if (event instanceof EntityRef reference) {
            writer.entityRef(reference.name());
        } else if (event instanceof Declaration declaration) {
            writer.declaration(declaration);
        } else if (event instanceof Doctype doctype) {
            writer.doctype(doctype);
        } else if (event instanceof Event.CdataStart) {
            writer.startCdata();
        } else {
            writer.endCdata();
        }
    }

    private static void start(Name name, List<Namespace> namespaces, List<Attribute> attributes, XmlWriter writer) {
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
                    || (node instanceof Text text && (text.isCdata() || !CharClasses.isBlank(text.value())))) {
                return false;
            }
            hasChild |= node instanceof Element;
        }
        return hasChild;
    }
}
