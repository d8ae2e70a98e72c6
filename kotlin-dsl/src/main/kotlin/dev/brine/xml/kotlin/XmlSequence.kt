package dev.brine.xml.kotlin

import java.util.stream.Stream

/**
 * What is read from a document bit by bit, in constant memory. It can be iterated once.
 *
 * A file is opened when iteration starts, and closed at the last item or at an error in the input. A loop that may
 * stop sooner belongs in `use`:
 *
 * ```
 * val firstTen = xmlRecords<Row>(path).use { it.take(10).toList() }
 * ```
 */
public class XmlSequence<T : Any> @PublishedApi internal constructor(private val open: () -> Stream<T>) :
    Sequence<T>,
    AutoCloseable {
    private var stream: Stream<T>? = null
    private var isClosed = false

    /** Opens the source. */
    override fun iterator(): Iterator<T> {
        check(stream == null && !isClosed) { "this sequence can be iterated only once, before it is closed" }
        val items = open().also { stream = it }.iterator()
        return object : AbstractIterator<T>() {
            override fun computeNext() {
                check(!isClosed) { "this sequence is closed" }
                val hasNext = try {
                    items.hasNext()
                } catch (failure: Throwable) {
                    // `use` closes, and keeps a second failure as suppressed by the first.
                    use { throw failure }
                }
                if (hasNext) {
                    setNext(items.next())
                } else {
                    close()
                    done()
                }
            }
        }
    }

    /** Closes the file, if the source is one. */
    override fun close() {
        isClosed = true
        stream?.close()
    }
}
