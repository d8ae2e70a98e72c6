package dev.brine.examples.feed

import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.generic.XmlName
import java.net.URI
import java.time.Instant

const val ATOM = "http://www.w3.org/2005/Atom"

/** The common parts of an Atom feed. The namespace named here holds for every element inside. */
@XmlName("{$ATOM}feed")
data class Feed(
    val id: Id,
    val title: String,
    val updated: Instant,
    val author: Person? = null,
    @XmlName("entry") val entries: List<Entry> = emptyList(),
)

data class Entry(
    val id: Id,
    val title: String,
    val updated: Instant,
    @XmlName("link") val links: List<Link> = emptyList(),
    @XmlName("category") val categories: List<Category> = emptyList(),
    val summary: String? = null,
)

data class Person(val name: String, val email: String? = null)

data class Link(@XmlAttribute val href: URI, @XmlAttribute val rel: String = "alternate")

data class Category(@XmlAttribute val term: String)

@JvmInline
value class Id(val iri: String) {
    init {
        require(':' in iri) { "an id is an absolute IRI" }
    }
}
