package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Many edits at once, in untidy layouts, give the tree that the same edits give to a tree. */
class RandomEditsTest {
    private static final List<String> SPACES = List.of("", "", " ", "\n", "\n  ", "\r\n\t", " \n\n ", "\r");
    private static final List<String> LEAVES = List.of("<!--c-->", "<?p?>", "<e/>", "<p:e x='1' />", "<e></e>");
    private static final List<String> TEXTS = List.of("]", "]", " >", "&#65;", "<![CDATA[<]]>");
    private static final List<Node> NEW_NODES = List.of(
            Comment.of("n"),
            Element.of("{urn:p}n", Element.of("{urn:new}m").withAttribute("{urn:p}x", "'\"\n")),
            Element.of("{urn:new}n", Text.of("é]]>")),
            Text.of("]"));

    private final Random random = new Random(1);

    @Test
    void theResultIsThatOfTheSameEditsOnATree() {
        for (int round = 0; round < 1000; round++) {
            check(XmlEditor.of(("<r xmlns:p='urn:p'>" + content(0) + "</r>").getBytes(StandardCharsets.UTF_8)), 3);
        }
    }

    /** Edits about one node in {@code rarity}. */
    void check(XmlEditor editor, int rarity) {
        ElementView root = editor.document().root();
        Element expected = edit(root, editor, rarity);
        assertEquals(withoutSpace(expected), withoutSpace(editor.toView().root().toElement()), root::outer);
    }

    private String content(int depth) {
        StringBuilder xml = new StringBuilder(any(SPACES));
        boolean isMixed = random.nextInt(4) == 0;
        for (int i = random.nextInt(5); i > 0; i--) {
            if (depth < 2 && random.nextInt(3) == 0) {
                xml.append("<a x='1'" + any(SPACES) + " y=\"2\">" + content(depth + 1) + "</a>");
            } else {
                xml.append(any(isMixed && random.nextBoolean() ? TEXTS : LEAVES));
            }
            xml.append(any(SPACES));
        }
        return xml.toString();
    }

    private Element edit(ElementView element, XmlEditor editor, int rarity) {
        List<NodeView> old = element.contents();
        List<List<Node>> before = listsFor(old);
        List<List<Node>> itself = listsFor(old);
        List<List<Node>> after = listsFor(old);
        for (int i = 0; i < old.size(); i++) {
            NodeView node = old.get(i);
            int other = random.nextInt(old.size());
            Node fresh = any(NEW_NODES);
            int choice = random.nextInt(6 * rarity);
            if (choice <= 1) {
                editor.replace(node, choice == 0 ? new Node[] {} : new Node[] {fresh});
                itself.get(i).addAll(choice == 0 ? List.of() : List.of(fresh));
                continue;
            }
            Node edited = node instanceof ElementView child ? edit(child, editor, rarity) : node.toNode();
            (choice == 2 ? before.get(other) : choice == 3 && isPlain(old, other) ? after.get(other) : itself.get(i))
                    .add(edited);
            if (choice == 2) {
                editor.moveBefore(node, old.get(other));
            } else if (choice == 3 && isPlain(old, other)) {
                editor.moveAfter(node, old.get(other));
            } else if (choice == 4) {
                editor.insertBefore(node, fresh);
                before.get(i).add(fresh);
            } else if (choice == 5 && isPlain(old, i)) {
                editor.insertAfter(node, fresh);
                after.get(i).add(fresh);
            }
        }
        List<Node> nodes = new ArrayList<>();
        for (int i = 0; i < old.size(); i++) {
            List.of(before.get(i), itself.get(i), after.get(i)).forEach(nodes::addAll);
        }
        if (random.nextInt(rarity) == 0) {
            nodes.add(any(NEW_NODES));
            editor.append(element, nodes.get(nodes.size() - 1));
        }
        return editTag(element, editor, rarity).withNodes(nodes);
    }

    private Element editTag(ElementView element, XmlEditor editor, int rarity) {
        List<Attribute> attributes = new ArrayList<>();
        for (AttributeView attribute : element.attributes()) {
            int choice = random.nextInt(2 * rarity);
            if (choice == 0 && attribute.isSpecified()) {
                editor.remove(attribute);
            } else {
                attributes.add(Attribute.of(attribute.name(), choice == 1 ? "<'\"\t" : attribute.value()));
                editor.setText(attribute, attributes.get(attributes.size() - 1).value());
            }
        }
        Name name = element.name();
        if (random.nextInt(rarity) == 0) {
            name = Name.of("urn:new", "renamed");
            attributes.add(Attribute.of(name, "v"));
            editor.rename(element, name).setAttribute(element, name, "v");
        }
        return Element.of(name, attributes, List.of());
    }

    /** What goes after a node may go after the comments on its line too, which a tree cannot tell. */
    private static boolean isPlain(List<NodeView> nodes, int index) {
        return nodes.stream()
                .skip(index + 1L)
                .limit(2)
                .noneMatch(next -> next instanceof CommentView || next instanceof InstructionView);
    }

    private static List<List<Node>> listsFor(List<NodeView> nodes) {
        return IntStream.range(0, nodes.size())
                .<List<Node>>mapToObj(i -> new ArrayList<>())
                .toList();
    }

    private static Element withoutSpace(Element tree) {
        return tree.transform(element -> element.withNodes(element.nodes().stream()
                .map(node -> node instanceof Text text ? Text.of(text.value().replaceAll("\\s", "")) : node)
                .toList()));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
