package dev.brine.xml.kotlin.markup

import dev.brine.xml.Event

/**
 * The elements that a builder has started and not yet ended.
 *
 * End tags are held back until something follows them. So an exception that leaves a block closes nothing, and a
 * stream that was cut short cannot pass for a whole document.
 *
 * Each block has a builder of its own, and each call says which builder it came through. That is how two coroutines or
 * threads that build at once are noticed. The methods lock so that noticing them does not depend on timing.
 */
internal class NestedBlocks(private val output: BuilderOutput, private val outermost: NameScope) {
    private class Started(val opening: NameScope.Opening, val builder: Any, val site: BlockSite?)

    private val started = ArrayList<Started>()
    private val pendingEnds = ArrayList<Event.End>()
    private var isFinished = false

    /** The builder that adds outside any element. */
    var outermostBuilder: Any? = null

    val scope: NameScope
        @Synchronized get() = started.lastOrNull()?.opening?.inside ?: outermost

    /** Lets [builder] add content to the innermost element. */
    inline fun add(builder: Any, content: (BuilderOutput) -> Unit): Unit =
        synchronized(this) { content(outputFor(builder)) }

    /** Lets [parent] start an element, whose content will come through [builder]. */
    @Synchronized
    fun start(parent: Any, opening: NameScope.Opening, builder: Any, site: BlockSite?) {
        outputFor(parent).event(opening.start)
        started += Started(opening, builder, site)
    }

    @Synchronized
    fun end(builder: Any) {
        check(started.lastOrNull()?.builder === builder) { AT_ONCE }
        pendingEnds += Event.End.of(started.removeAt(started.lastIndex).opening.start.name())
    }

    @Synchronized
    fun finish() {
        check(started.isEmpty()) { AT_ONCE }
        writePendingEnds()
        isFinished = true
    }

    fun outputFor(builder: Any): BuilderOutput {
        check(!isFinished) { TOO_LATE }
        val innermost = started.lastOrNull()
        if (innermost?.builder !== builder) {
            check(builder === outermostBuilder || started.any { it.builder === builder }) { TOO_LATE }
            // A local function may hold an outer block's builder, and be called from the innermost block.
            check(innermost?.site?.isCalling(builder) != false) { AT_ONCE }
        }
        writePendingEnds()
        return output
    }

    private fun writePendingEnds() {
        pendingEnds.forEach(output::event)
        pendingEnds.clear()
    }

    private companion object {
        const val TOO_LATE = "the builder was used after its block had ended"
        const val AT_ONCE = "two coroutines or threads build in one block at once, so their elements would nest; " +
            "let each make an xmlElement, and add those with +"
    }
}
