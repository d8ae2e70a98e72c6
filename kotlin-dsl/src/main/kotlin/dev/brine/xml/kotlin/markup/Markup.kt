package dev.brine.xml.kotlin.markup

import dev.brine.xml.Event

/**
 * The open elements of a builder.
 *
 * End tags are held back until something follows them. So an exception that leaves a block closes nothing, and a
 * stream that was cut short cannot pass for a whole document.
 */
internal class Markup(private val sink: Sink, private val outermost: NameScope) {
    private val open = ArrayList<NameScope.Opening>()
    private val pendingEnds = ArrayList<Event.End>()
    private var isFinished = false

    val scope: NameScope get() = open.lastOrNull()?.inside ?: outermost

    /** Returns the sink, ready for the next piece of content. */
    fun next(): Sink {
        check(!isFinished) { "the builder was used after its block had ended" }
        pendingEnds.forEach(sink::event)
        pendingEnds.clear()
        return sink
    }

    fun start(opening: NameScope.Opening) {
        next().event(opening.start)
        open += opening
    }

    fun end() {
        pendingEnds += Event.End.of(open.removeAt(open.lastIndex).start.name())
    }

    fun finish() {
        next()
        isFinished = true
    }
}
