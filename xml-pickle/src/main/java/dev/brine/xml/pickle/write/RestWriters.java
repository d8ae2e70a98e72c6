package dev.brine.xml.pickle.write;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.KeptAttributes;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.NameSyntax;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.Wording;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writers of kept content. In each, {@code taken} is what reading would give to some other field. */
final class RestWriters {
    private RestWriters() {}

    record Tree(Claims taken) implements ValueWriter {
        /** White space is part of a tree's value, so none is added or dropped. */
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            Element element = Values.as(Element.class, value);
            checkUnclaimed(element.name(), taken);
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

    record Attributes(Claims taken) implements ValueWriter {
        @Override
        public int passes() {
            return START_TAG;
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            if (value instanceof KeptAttributes kept) {
                for (Namespace used : kept.namespaces()) {
                    writing.out.namespace(used.prefix(), used.uri());
                }
            }
            for (Object item : Values.as(List.class, value)) {
                Attribute attribute = Values.as(Attribute.class, item);
                if (NameSyntax.declaredPrefix(attribute.name()) != null) {
                    throw Unfit.because(Wording.attribute(attribute.name())
                            + " would read back as a namespace declaration, not as an attribute");
                }
                if (taken.claimedAttribute(attribute.name()) != null) {
                    throw claimed(Wording.attribute(attribute.name()));
                }
                writing.out.attribute(attribute.name(), attribute.value());
            }
        }
    }

    record Nodes(boolean all, Claims taken) implements ValueWriter {
        @Override
        public int passes() {
            return BOTH;
        }

        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            List<?> nodes = Values.as(List.class, value);
            if ((now & START_TAG) != 0) {
                check(nodes, writing);
            }
            if ((now & CONTENT) != 0) {
                Tree tree = new Tree(taken);
                for (Object node : nodes) {
                    if (node instanceof Element) {
                        tree.write(node, writing, CONTENT);
                    } else {
                        writing.out.node(Values.as(Node.class, node));
                    }
                }
            }
        }

        private void check(List<?> nodes, Writing writing) {
            boolean afterText = false;
            for (Object node : nodes) {
                if (node instanceof Text text) {
                    checkText(text.value().isEmpty(), afterText);
                    if (!all && Blanks.isBlank(text.value())) {
                        throw Unfit.because("blank text in the rest would be read as indentation and dropped");
                    }
                }
                afterText = node instanceof Text;
                if (afterText || node instanceof EntityRef) {
                    if (!all && taken.hasText()) {
                        throw claimed("text");
                    }
                    writing.out.keepSpace();
                }
            }
        }
    }

    /** Refuses an exact match or an alias. {@link NamesakeCheck} deals with matches by local name. */
    static void checkUnclaimed(Name name, Claims taken) {
        if (taken.claimedElement(name) != null) {
            throw claimed(Wording.element(name));
        }
    }

    static void checkText(boolean empty, boolean afterText) {
        if (empty) {
            throw Unfit.because("an empty text among other content writes nothing, so it would not read back");
        }
        if (afterText) {
            throw Unfit.because("two adjacent texts would read back as one; join them");
        }
    }

    static Unfit claimed(String what) {
        return Unfit.because(
                what + " is among the unclaimed content, but a field claims it and would take it in reading");
    }
}
