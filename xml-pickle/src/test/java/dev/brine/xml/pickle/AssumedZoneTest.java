package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Checks.assertRefused;
import static dev.brine.xml.pickle.Codecs.INSTANT;
import static dev.brine.xml.pickle.Codecs.OFFSET_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.ZONED_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.temporal;
import static dev.brine.xml.pickle.CodecsTest.assertRejects;
import static dev.brine.xml.pickle.CodecsTest.assertSpelled;
import static dev.brine.xml.pickle.Picklers.element;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.junit.jupiter.api.Test;

class AssumedZoneTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");

    /** Reads from a document too, as that takes the usual spellings straight from its bytes. */
    private static <T> void assertDecodes(T value, Codec<T> codec, String text) {
        assertEquals(value, codec.assumingZone(OSLO).decode(text));
        assertEquals(value, element("v", codec.assumingZone(OSLO)).read("<v>" + text + "</v>"));
    }

    private static void assertReads(String value, String text) {
        OffsetDateTime moment = OffsetDateTime.parse(value);
        assertDecodes(moment, OFFSET_DATE_TIME, text);
        assertDecodes(moment.toInstant(), INSTANT, text);
        assertEquals(moment, ZONED_DATE_TIME.assumingZone(OSLO).decode(text).toOffsetDateTime());
    }

    @Test
    void theZoneCountsOnlyWhereThereIsNoOffset() {
        assertReads("2031-01-09T08:30+01:00", "2031-01-09T08:30:00");
        assertReads("2031-07-09T08:30:00.5+02:00", "2031-07-09T08:30:00.5");
        assertReads("2031-07-10T00:00+02:00", "2031-07-09T24:00");
        assertReads("2031-07-09T08:30-05:00", "2031-07-09T08:30:00-05:00");
        assertReads("2031-07-09T08:30Z", "2031-07-09T08:30:00Z");
    }

    @Test
    void aRepeatedTimeIsTheFirstAndEitherReadsBack() {
        assertReads("2031-10-26T02:30+02:00", "2031-10-26T02:30:00");
        assertSpelled(
                "2031-10-26T02:30:00+01:00",
                OFFSET_DATE_TIME.assumingZone(OSLO),
                OffsetDateTime.parse("2031-10-26T02:30+01:00"));
    }

    @Test
    void aSkippedTimeIsAnError() {
        String xml = "<v>2031-03-30T02:30:00</v>";
        Codec<Instant> inOslo = INSTANT.assumingZone(OSLO);
        assertReadError(
                "1:1: /v: expected a date and time like 2031-03-09T08:30:00Z, found \"2031-03-30T02:30:00\":"
                        + " the clocks of Europe/Oslo skipped 2031-03-30T02:30; assume a fixed offset",
                element("v", inOslo),
                xml);
        assertEquals(
                Instant.parse("2031-03-30T01:30:00Z"),
                element("v", inOslo.assumingZone(ZoneOffset.ofHours(1))).read(xml));
    }

    @Test
    void listsAndMapsPassItOnAndOtherCodecsRefuseIt() {
        assertDecodes(
                List.of(0L),
                INSTANT.map(Instant::getEpochSecond, Instant::ofEpochSecond).list(),
                "1970-01-01T01:00:00");
        assertRefused("has no use for a zone", () -> Codecs.LOCAL_DATE_TIME.assumingZone(OSLO));
        assertRefused("has no use for a zone", () -> Codecs.INT.list().assumingZone(OSLO));
    }

    @Test
    void aPatternWithoutAZoneReadsAndWritesInTheAssumedOne() {
        Codec<Instant> minutes = temporal("dd.MM.yyyy HH:mm", Instant::from).assumingZone(OSLO);
        assertSpelled("26.10.2031 02:30", minutes, Instant.parse("2031-10-26T00:30:00Z"));
        assertThrows(XmlException.class, () -> minutes.encode(Instant.parse("2031-10-26T01:30:00Z")));
        assertRejects(minutes, "30.03.2031 02:30");
        Codec<OffsetDateTime> days = temporal("yyyyMMdd[XX]", OffsetDateTime::from);
        assertDecodes(OffsetDateTime.parse("2031-07-09T00:00+02:00"), days, "20310709");
        assertRejects(days.assumingZone(OSLO), "20310709+0500");
        assertRejects(temporal("yyyyMMdd hh:mm", Instant::from).assumingZone(OSLO), "20310709 08:30");
    }
}
