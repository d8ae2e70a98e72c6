package dev.brine.xml.parser;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Text;
import dev.brine.xml.parser.tape.Walk;
import java.util.ArrayList;
import java.util.List;

/** Reads the content of an element that holds more than one run of text. */
final class Contents {
    private Contents() {}

    static List<NodeView> of(ElementView element) {
        List<NodeView> nodes = new ArrayList<>();
        Walk walk = element.walk();
        for (Walk.Step step; (step = walk.next()) != Walk.Step.DONE; ) {
            nodes.add(step == Walk.Step.LEAF ? Leaf.viewOf(walk, element, nodes.size()) : element.childAt(walk));
        }
        return List.copyOf(nodes);
    }

    /** Joins an element's text, with that of its descendants if {@code deep}. */
    static String text(ElementView element, boolean deep) {
        StringBuilder text = new StringBuilder();
        Walk walk = element.walk();
        ElementView current = element;
        for (Walk.Step step; (step = walk.next()) != Walk.Step.DONE; ) {
            if (step == Walk.Step.END) {
                current = current.parent().orElseThrow();
            } else if (step == Walk.Step.ELEMENT) {
                if (deep) {
                    current = current.childAt(walk);
                    walk.descend();
                }
            } else if (walk.leaf() instanceof Text part) {
                text.append(part.value());
            } else if (walk.leaf() instanceof EntityRef reference) {
                DocumentView document = element.document();
                throw document.unresolvedInContent(
                        reference.name(), document.locate(walk.leafStart(), walk.leafEnd()), current.path());
            }
        }
        return text.toString();
    }

    static boolean hasText(ElementView element) {
        Walk walk = element.walk();
        for (Walk.Step step; (step = walk.next()) != Walk.Step.DONE; ) {
            if (step == Walk.Step.LEAF
                    && (walk.leaf() instanceof Text text ? !isSpace(text.value()) : walk.leaf() instanceof EntityRef)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isSpace(String text) {
        // The only characters up to the space that XML allows are its white space.
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > ' ') {
                return false;
            }
        }
        return true;
    }
}
