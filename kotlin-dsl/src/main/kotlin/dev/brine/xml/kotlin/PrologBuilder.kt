package dev.brine.xml.kotlin

import dev.brine.xml.Comment
import dev.brine.xml.Instruction
import dev.brine.xml.Node

/** Adds what may stand before or after the root: comments and instructions. */
@XmlDsl
public class PrologBuilder private constructor() {
    private val nodes = ArrayList<Node>()

    /** Adds a comment. */
    public fun comment(text: String) {
        nodes += Comment.of(text)
    }

    /** Adds a processing instruction. */
    public fun instruction(target: String, data: String = "") {
        nodes += Instruction.of(target, data)
    }

    internal companion object {
        fun nodesOf(block: PrologBuilder.() -> Unit): List<Node> = PrologBuilder().apply(block).nodes
    }
}
