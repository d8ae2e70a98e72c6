package dev.brine.xml.parser;

import dev.brine.xml.Instruction;
import dev.brine.xml.Location;
import org.jspecify.annotations.Nullable;

/** A processing instruction. */
public final class InstructionView implements NodeView {
    private final Leaf leaf;
    private final Instruction node;

    InstructionView(Leaf leaf, Instruction node) {
        this.leaf = leaf;
        this.node = node;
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
    public Location location() {
        return leaf.location();
    }

    @Override
    public Instruction toNode() {
        return node;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InstructionView that && leaf.equals(that.leaf);
    }

    @Override
    public int hashCode() {
        return leaf.hashCode();
    }

    @Override
    public String toString() {
        return node.toString();
    }
}
