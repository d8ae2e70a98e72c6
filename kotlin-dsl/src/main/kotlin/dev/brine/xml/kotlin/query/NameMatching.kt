package dev.brine.xml.kotlin.query

import dev.brine.xml.Name

/** Returns the test for names that the String overloads of views and trees apply: `m:url` matches as it is spelled. */
internal fun namesCalled(name: String): (Name) -> Boolean {
    val exact = Name.of(name)
    return if (':' in name) ({ it == exact || it.qualified() == name }) else exact::equals
}
