package dev.brine.xml.kotlin

import kotlin.coroutines.Continuation
import kotlin.coroutines.EmptyCoroutineContext
import kotlin.coroutines.resume
import kotlin.coroutines.startCoroutine
import kotlin.coroutines.suspendCoroutine

/** Runs coroutines in turns on the calling thread, so that a test decides exactly how they interleave. */
class Turns {
    private val waiting = ArrayDeque<Continuation<Unit>>()
    private val failures = ArrayList<Throwable>()

    fun launch(block: suspend () -> Unit) =
        block.startCoroutine(Continuation(EmptyCoroutineContext) { it.onFailure(failures::add) })

    suspend fun pause(): Unit = suspendCoroutine { waiting += it }

    /** Runs all to their ends, and throws the first failure. */
    fun join() {
        while (waiting.isNotEmpty()) waiting.removeFirst().resume(Unit)
        failures.firstOrNull()?.let { throw it }
    }
}

fun inTurns(block: Turns.() -> Unit) = Turns().apply(block).join()
