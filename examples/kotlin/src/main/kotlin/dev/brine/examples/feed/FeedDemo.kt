package dev.brine.examples.feed

import dev.brine.xml.Document
import dev.brine.xml.kotlin.descendants
import dev.brine.xml.kotlin.div
import dev.brine.xml.kotlin.fromXml
import dev.brine.xml.kotlin.get
import dev.brine.xml.kotlin.parseXml
import dev.brine.xml.kotlin.root
import dev.brine.xml.kotlin.text
import dev.brine.xml.kotlin.toXml
import dev.brine.xml.kotlin.xml
import dev.brine.xml.parser.ElementView
import dev.brine.xml.render.XmlRenderer
import java.time.Instant

/** A post as an application might keep it, with no thought of XML. */
data class Post(val slug: String, val title: String, val time: Instant, val tags: List<String>, val teaser: String?)

/** Builds a feed from at least one post. */
fun buildFeed(posts: List<Post>): Document = xml("feed", namespace = ATOM) {
    "id" { +"tag:example.org,2031:cellar" }
    "title" { +"Notes from the cellar" }
    "updated" { text(posts.maxOf { it.time }) }
    "author" { "name" { +"The cellar" } }
    for (post in posts) {
        "entry" {
            "id" { +"tag:example.org,2031:${post.slug}" }
            "title" { +post.title }
            "updated" { text(post.time) }
            "link"("href" to "https://example.org/${post.slug}")
            for (tag in post.tags) "category"("term" to tag)
            if (post.teaser != null) "summary" { +post.teaser }
        }
    }
}

/** Finds the titles of the entries with a tag, and decodes nothing else. */
fun titlesTagged(feed: ElementView, tag: String): List<String> = feed.descendants("{$ATOM}entry")
    .filter { entry -> entry.children("{$ATOM}category").any { it["term"] == tag } }
    .mapNotNull { (it / "{$ATOM}title")?.text }
    .toList()

/** Builds a feed, queries its text, and binds it to data classes. */
fun main() {
    val posts = listOf(
        Post("salt", "Salt & time", Instant.parse("2031-03-02T09:30:00Z"), listOf("basics"), "Use < 5% salt."),
        Post("dill", "Dill", Instant.parse("2031-03-09T08:00:00Z"), listOf("herbs", "basics"), null),
    )
    val text = buildFeed(posts).toXml(XmlRenderer.pretty())
    println(text)
    println("Herbs: ${titlesTagged(parseXml(text).root, "herbs")}")
    val newest = fromXml<Feed>(text).entries.maxBy { it.updated }
    println("Newest: ${newest.title} at ${newest.links.single().href}")
}
