package dev.brine.xml.parser;

import dev.brine.xml.Instruction;

/** A processing instruction. */
public final class InstructionView extends LeafView<Instruction> implements NodeView {
    InstructionView(Place place, Instruction node) {
        super(place, node);
    }

    /** Returns the target. */
    public String target() {
        return node.target();
    }

    /** Returns what follows the target, which may be empty. */
    public String data() {
        return node.data();
    }

    @Override
    public Instruction toNode() {
        return node;
    }
}
