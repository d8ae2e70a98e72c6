package dev.brine.xml.spark.rows;

import dev.brine.xml.parser.ElementCursor;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.EntityRefView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

/** An element's attributes and text as Spark's own source sees them. */
public final class ElementParts {
    private record Open(ElementView element, Iterator<NodeView> rest) {
        Open(ElementView element) {
            this(element, contents(element).iterator());
        }
    }

    private ElementParts() {}

    /** Counts the attributes that stand in the tag. Spark reads no DTD, so it sees no defaults. */
    public static int writtenAttributes(ElementCursor element) {
        int count = element.attributeCount();
        while (count > 0 && !element.view().attributes().get(count - 1).isSpecified()) {
            count--;
        }
        return count;
    }

    /** Returns the runs of an element's own text that are not blank. Any markup but CDATA ends a run. */
    public static List<String> textRuns(ElementView element) {
        if (!element.hasText()) {
            return List.of();
        }
        List<String> runs = new ArrayList<>();
        StringBuilder run = new StringBuilder();
        for (NodeView node : contents(element)) {
            if (node instanceof TextView text) {
                run.append(text.value());
            } else {
                endRun(run, runs);
            }
        }
        endRun(run, runs);
        return runs;
    }

    /** Returns the content as a string column has it: with tags, but with no comments and nothing escaped. */
    static String asString(ElementView element) {
        return element.hasChildren() ? spelled(element, false) : element.ownText();
    }

    /** Returns the element as XML that needs no DTD. */
    static String asXml(ElementView element) {
        StringBuilder xml = new StringBuilder();
        startTag(element, true, xml);
        return xml + spelled(element, true) + "</" + element.name().qualified() + ">";
    }

    private static String spelled(ElementView element, boolean isXml) {
        StringBuilder out = new StringBuilder();
        Deque<Open> around = new ArrayDeque<>();
        for (Open open = new Open(element); open.rest.hasNext() || !around.isEmpty(); ) {
            NodeView node = open.rest.hasNext() ? open.rest.next() : null;
            if (node == null) {
                out.append("</").append(open.element.name().qualified()).append('>');
                open = around.pop();
            } else if (node instanceof TextView text) {
                append(text.value(), isXml, out);
            } else if (node instanceof ElementView child) {
                startTag(child, isXml, out);
                around.push(open);
                open = new Open(child);
            } else if (isXml) {
                // It still ends a run of text.
                out.append("<!---->");
            }
        }
        return out.toString();
    }

    private static void startTag(ElementView element, boolean escapes, StringBuilder out) {
        out.append('<').append(element.name().qualified());
        for (int i = 0, count = writtenAttributes(element.cursor()); i < count; i++) {
            out.append(' ').append(element.attributeName(i).qualified()).append("=\"");
            append(element.attributeValue(i), escapes, out);
            out.append('"');
        }
        out.append('>');
    }

    static void append(String text, boolean escapes, StringBuilder out) {
        if (!escapes) {
            out.append(text);
            return;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c < ' ' || "<>&\"".indexOf(c) >= 0) {
                out.append("&#").append((int) c).append(';');
            } else {
                out.append(c);
            }
        }
    }

    private static List<NodeView> contents(ElementView element) {
        List<NodeView> nodes = element.contents();
        for (NodeView node : nodes) {
            if (node instanceof EntityRefView) {
                // Asking for the text throws the error that names the entity.
                element.ownText();
            }
        }
        return nodes;
    }

    private static void endRun(StringBuilder run, List<String> runs) {
        String text = run.toString();
        if (!text.trim().isEmpty()) {
            runs.add(text);
        }
        run.setLength(0);
    }
}
