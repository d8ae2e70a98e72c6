package dev.brine.examples.feed

import dev.brine.xml.pickle.OpenEnum
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Test
import java.nio.file.Path
import java.time.OffsetDateTime

class PodcastTest {
    @Test
    fun `a feed has both of Apple's namespaces`() {
        val rss = podcasts.read(Path.of("../src/test/resources/formats/podcast.xml"))
        val episodes = rss.channel.episodes

        assertEquals(listOf("Neap tides", "Spring tides"), episodes.map { it.shortTitle })
        assertEquals(
            listOf("2031-03-09T08:15-05:00", "2031-03-02T08:15Z").map(OffsetDateTime::parse),
            episodes.map { it.pubDate },
        )
        assertEquals(
            listOf(OpenEnum.of(Kind.FULL), OpenEnum.ofUnknown<Kind>("repeat")),
            episodes.map {
                it.episodeType
            },
        )
        assertEquals(rss, podcasts.strict().read(podcasts.toXml(rss)))
    }
}
