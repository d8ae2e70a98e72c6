package dev.brine.examples.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.pickle.OpenEnum;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Formats that come in several versions, each read by one model. */
class VersionedFormatsTest {
    private static final Path SAMPLES = Path.of("src/test/resources/formats");

    private static <T> T read(String sample, Pickler<T> pickler) {
        T value = pickler.read(SAMPLES.resolve(sample));
        assertEquals(value, pickler.strict().read(pickler.toXml(value)));
        return value;
    }

    @Test
    void aPodcastHasBothOfApplesNamespaces() {
        Podcast.Rss rss = read("podcast.xml", Podcast.RSS.strict());
        assertEquals(60, rss.channel().ttl());
        assertEquals(
                Optional.of(OpenEnum.of(Podcast.Explicit.NO)), rss.channel().explicit());

        Podcast.Episode newer = rss.channel().episodes().get(0);
        assertEquals(Optional.of("Episode 2: Neap tides"), newer.title());
        assertEquals(Optional.of("Neap tides"), newer.shortTitle());
        assertEquals(Optional.of(OffsetDateTime.parse("2031-03-09T08:15-05:00")), newer.pubDate());
        assertEquals(Optional.of(OpenEnum.of(Podcast.Kind.FULL)), newer.episodeType());

        Podcast.Episode older = rss.channel().episodes().get(1);
        assertEquals(Optional.of("Spring tides"), older.shortTitle());
        assertEquals(Optional.of(OffsetDateTime.parse("2031-03-02T08:15Z")), older.pubDate());
        assertEquals(0, older.enclosures().get(0).length());

        String xml = Podcast.RSS.toXml(rss);
        assertTrue(xml.contains("<itunes:episodeType>repeat</itunes:episodeType>"), xml);
        assertFalse(xml.contains(Podcast.OLD_ITUNES), xml);
    }

    @Test
    void gpxIsReadInBothVersionsAndWrittenInEither() {
        Pickler<Gpx> any = Deriver.standard().pickler(Gpx.class).strict();
        assertEquals("1.1", read("walk.gpx", any).version());

        Gpx ride = read("ride-1.0.gpx", any);
        Gpx.Point point = ride.tracks().get(0).segments().get(0).points().get(0);
        assertEquals(Instant.parse("2031-03-09T08:15:00Z"), point.time());
        assertEquals(new BigDecimal("4.2"), point.speed());
        assertEquals(
                List.of(Name.of(Gpx.V1_1, "sym"), Name.of("{urn:example:logger}speed")),
                point.rest().stream().map(Element::name).toList());

        String xml = any.withNamespaceVersions(Gpx.V1_0).toXml(ride);
        assertTrue(xml.contains("xmlns=\"" + Gpx.V1_0 + "\"") && xml.contains("<sym>Flag</sym>"), xml);
        assertFalse(xml.contains(Gpx.V1_1), xml);
        assertEquals(ride, any.read(xml));
    }

    @Test
    void aStatementIsReadInTwoVersions() {
        Camt053.Message older = read("camt.053.001.02.xml", Camt053.DOCUMENT).message();
        Camt053.Message newer = read("camt.053.001.08.xml", Camt053.DOCUMENT).message();
        assertEquals(XsDateTime.parse("2031-03-09T23:10:00"), older.header().created());
        for (Camt053.Message message : List.of(older, newer)) {
            Camt053.Statement statement = message.statements().get(0);
            assertEquals(
                    Optional.of("TESTNL2A"),
                    statement
                            .account()
                            .servicer()
                            .flatMap(servicer -> servicer.bank().bic()));
            assertEquals(Camt053.Side.CREDIT, statement.balances().get(0).side());
            assertEquals(
                    new Camt053.Amount("EUR", new BigDecimal("120.50")),
                    statement.entries().get(0).amount());
        }

        Camt053.Entry booked = older.statements().get(0).entries().get(0);
        assertEquals(new Camt053.BareStatus(OpenEnum.of(Camt053.Booking.BOOKED)), booked.status());
        assertEquals(Optional.of(new Camt053.Day(XsDate.parse("2031-03-09+01:00"))), booked.booked());
        assertEquals(
                new Camt053.CodedStatus(OpenEnum.ofUnknown("FUTR")),
                newer.statements().get(0).entries().get(0).status());
    }

    @Test
    void anotherMessageIsNoStatement() {
        String report = "<Document xmlns='urn:iso:std:iso:20022:tech:xsd:camt.052.001.08'/>";
        assertFalse(Camt053.DOCUMENT.tryRead(report).isSuccess());
    }
}
