package dev.brine.xml.kotlin

import dev.brine.xml.XmlException
import dev.brine.xml.XmlResult

/**
 * Runs [block] and returns its value or its [XmlException], for an exhaustive `when`. Other exceptions pass through.
 *
 * ```
 * xmlResult { fromXml<Retry>(text) }
 * ```
 */
public inline fun <T> xmlResult(block: () -> T): XmlResult<T> = try {
    XmlResult.Success(block())
} catch (error: XmlException) {
    XmlResult.Failure(error)
}

/** Returns the value, or null after a failure. */
public fun <T> XmlResult<T>.getOrNull(): T? = getOrElse { null }

/** Returns the value, or what [recover] makes of the error. */
public inline fun <R, T : R> XmlResult<T>.getOrElse(recover: (XmlException) -> R): R = when (this) {
    is XmlResult.Success -> value()
    is XmlResult.Failure -> recover(error())
}

/** Returns the error, or null after a success. */
public fun XmlResult<*>.errorOrNull(): XmlException? = (this as? XmlResult.Failure)?.error()
