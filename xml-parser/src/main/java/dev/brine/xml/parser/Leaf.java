package dev.brine.xml.parser;

import dev.brine.xml.Comment;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Instruction;
import dev.brine.xml.Location;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.parser.tape.Walk;

/** The place of a node that is not an element. Its index tells apart nodes that come from one entity reference. */
record Leaf(ElementView parent, int index, int start, int end) {
    static NodeView viewOf(Walk walk, ElementView parent, int index) {
        Leaf leaf = new Leaf(parent, index, walk.leafStart(), walk.leafEnd());
        Node node = walk.leaf();
        if (node instanceof Text text) {
            return new TextView(leaf, text);
        } else if (node instanceof Comment comment) {
            return new CommentView(leaf, comment);
        } else if (node instanceof Instruction instruction) {
            return new InstructionView(leaf, instruction);
        }
        return new EntityRefView(leaf, (EntityRef) node);
    }

    Location location() {
        return parent.document().locate(start, end);
    }
}
