package dev.brine.xml.parser;

import dev.brine.xml.Comment;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.tape.ContentWalk;
import java.util.ArrayList;
import java.util.List;

/** Reads the content of an element that holds more than one run of text. */
final class Contents {
    private Contents() {}

    static List<NodeView> of(ElementView element) {
        List<NodeView> nodes = new ArrayList<>();
        ContentWalk walk = element.walk();
        for (ContentWalk.Step step; (step = walk.next()) != ContentWalk.Step.DONE; ) {
            nodes.add(step == ContentWalk.Step.LEAF ? leafAt(walk, element, nodes.size()) : element.childAt(walk));
        }
        return List.copyOf(nodes);
    }

    /** Joins an element's text, with that of its descendants if {@code deep}. */
    static String text(ElementView element, boolean deep) {
        String section =
                element.document().tape.onlyCdata(element.entry, element.segment.bytes, element.segment.isDocument);
        return section != null ? section : joinedText(element, deep);
    }

    private static String joinedText(ElementView element, boolean deep) {
        StringBuilder text = new StringBuilder();
        ContentWalk walk = element.walk();
        ElementView current = element;
        for (ContentWalk.Step step; (step = walk.next()) != ContentWalk.Step.DONE; ) {
            if (step == ContentWalk.Step.END) {
                current = current.parent().orElseThrow();
            } else if (step == ContentWalk.Step.ELEMENT) {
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
        ContentWalk walk = element.walk();
        for (ContentWalk.Step step; (step = walk.next()) != ContentWalk.Step.DONE; ) {
            if (step == ContentWalk.Step.LEAF
                    && (walk.leaf() instanceof Text text ? !isSpace(text.value()) : walk.leaf() instanceof EntityRef)) {
                return true;
            }
        }
        return false;
    }

    private static NodeView leafAt(ContentWalk walk, ElementView parent, int index) {
        return leaf(
                new LeafView.Place(parent.document(), parent, index, walk.leafStart(), walk.leafEnd()), walk.leaf());
    }

    static NodeView leaf(LeafView.Place place, Node node) {
        if (node instanceof Text text) {
            return new TextView(place, text);
        } else if (node instanceof Comment comment) {
            return new CommentView(place, comment);
        } else if (node instanceof Instruction instruction) {
            return new InstructionView(place, instruction);
        }
        return new EntityRefView(place, (EntityRef) node);
    }

    private static boolean isSpace(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (!Chars.isSpace(text.charAt(i))) {
                return false;
            }
        }
        return true;
    }
}
