package dev.brine.xml.pickle.write;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.KeptAttributes;
import dev.brine.xml.pickle.shape.Matching;
import dev.brine.xml.pickle.text.Blanks;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts that write trees. In each, {@code taken} is what reading would give to some other field. */
final class RestParts {
    private RestParts() {}

    record Tree(Claims taken) implements Part {
        /** White space is part of a tree's value, so none is added or dropped. */
        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            Element element = writing.as(Element.class, value);
            checkUnclaimed(element.name(), taken, writing);
            Deque<Iterator<Node>> open = new ArrayDeque<>();
            open.push(start(element, writing));
            writing.out.keepSpace();
            while (!open.isEmpty()) {
                Node node = open.element().hasNext() ? open.element().next() : null;
                if (node == null) {
                    open.pop();
                    writing.out.endElement();
                } else if (node instanceof Element child) {
                    open.push(start(child, writing));
                } else {
                    writing.out.node(node);
                }
            }
        }

        private static Iterator<Node> start(Element element, Writing writing) {
            writing.beforeElement();
            writing.out.event(Event.Start.of(element.name(), element.namespaces(), element.attributes()));
            return element.nodes().iterator();
        }
    }

    record Attributes(Claims taken, Matching matching) implements Part {
        @Override
        public int passes() {
            return START_TAG;
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            if (value instanceof KeptAttributes kept) {
                for (Namespace used : kept.namespaces()) {
                    writing.out.namespace(used.prefix(), used.uri());
                }
            }
            for (Object item : writing.as(List.class, value)) {
                Attribute attribute = writing.as(Attribute.class, item);
                if (Claims.isDeclaration(attribute.name())) {
                    throw writing.refuse(Claims.attribute(attribute.name())
                            + " would read back as a namespace declaration, not as an attribute");
                }
                if (taken.namesAttribute(attribute.name(), matching.localNames())) {
                    throw writing.refuse(claimed(Claims.attribute(attribute.name())));
                }
                writing.out.attribute(attribute.name(), attribute.value());
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return writing.as(List.class, value).isEmpty();
        }
    }

    record Nodes(boolean all, Claims taken) implements Part {
        @Override
        public int passes() {
            return BOTH;
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int passes) {
            List<?> nodes = writing.as(List.class, value);
            if ((passes & START_TAG) != 0) {
                check(nodes, writing);
            }
            if ((passes & CONTENT) != 0) {
                Tree tree = new Tree(taken);
                for (Object node : nodes) {
                    if (node instanceof Element) {
                        tree.write(node, writing, CONTENT);
                    } else {
                        writing.out.node(writing.as(Node.class, node));
                    }
                }
            }
        }

        private void check(List<?> nodes, Writing writing) {
            boolean afterText = false;
            for (Object node : nodes) {
                if (node instanceof Text text) {
                    checkText(text.value().isEmpty(), afterText, writing);
                    if (!all && Blanks.isBlank(text.value())) {
                        throw writing.refuse("blank text in the rest would be read as indentation and dropped");
                    }
                }
                afterText = node instanceof Text;
                if (afterText || node instanceof EntityRef) {
                    if (!all && taken.hasText()) {
                        throw writing.refuse(claimed("text"));
                    }
                    writing.out.keepSpace();
                }
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return writing.as(List.class, value).isEmpty();
        }
    }

    static void checkUnclaimed(Name name, Claims taken, Writing writing) {
        if (taken.namesElement(name)) {
            throw writing.refuse(claimed(Claims.element(name)));
        }
    }

    static void checkText(boolean empty, boolean afterText, Writing writing) {
        if (empty) {
            throw writing.refuse("an empty text among other content writes nothing, so it would not read back");
        }
        if (afterText) {
            throw writing.refuse("two adjacent texts would read back as one; join them");
        }
    }

    private static String claimed(String what) {
        return what + " is among the unclaimed content, but a field claims it and would take it in reading";
    }
}
