package dev.brine.xml.parser;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import java.util.Comparator;

/** The canonical form in which the W3C suite states its expected content. */
final class Canonical {
    private Canonical() {}

    static String of(Element root) {
        StringBuilder out = new StringBuilder();
        write(root, out);
        return out.toString();
    }

    private static void write(Node node, StringBuilder out) {
        if (node instanceof Element element) {
            out.append('<').append(element.name().qualified());
            element.attributes().stream()
                    .sorted(Comparator.comparing(attribute -> attribute.name().qualified()))
                    .forEach(attribute -> write(attribute, out));
            out.append('>');
            element.nodes().forEach(child -> write(child, out));
            out.append("</").append(element.name().qualified()).append('>');
        } else if (node instanceof Text text) {
            out.append(escape(text.value()));
        } else if (node instanceof Instruction instruction) {
            out.append("<?" + instruction.target() + " " + instruction.data() + "?>");
        } else if (node instanceof EntityRef reference) {
            out.append("&" + reference.name() + ";");
        }
    }

    private static void write(Attribute attribute, StringBuilder out) {
        out.append(" " + attribute.name().qualified() + "=\"" + escape(attribute.value()) + "\"");
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }
}
