package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Codecs.RFC_822;
import static dev.brine.xml.pickle.Codecs.RFC_822_INSTANT;
import static dev.brine.xml.pickle.CodecsTest.assertRejects;
import static dev.brine.xml.pickle.CodecsTest.assertSpelled;
import static dev.brine.xml.pickle.Picklers.element;
import static java.time.ZoneOffset.UTC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FeedDatesTest {
    private static void assertReads(Codec<OffsetDateTime> codec, String value, String... texts) {
        for (String text : texts) {
            assertEquals(OffsetDateTime.parse(value), codec.decode(text), text);
        }
    }

    private static void assertReason(String reason, String text) {
        assertContains(
                reason,
                assertThrows(XmlException.class, () -> RFC_822.decode(text)).reason());
    }

    @Test
    void writesTheStandardForm() {
        assertSpelled("Sun, 09 Mar 2031 08:30:00 -0330", RFC_822, OffsetDateTime.parse("2031-03-09T08:30-03:30"));
        assertSpelled("Mon, 01 Jan 0001 00:00:00 GMT", RFC_822_INSTANT, Instant.parse("0001-01-01T00:00:00Z"));
    }

    @Test
    void agreesWithTheJdksFormatter() {
        Random random = new Random(822);
        for (int i = 0; i < 500; i++) {
            OffsetDateTime date = Instant.ofEpochSecond(random.nextLong(-30_000_000_000L, 250_000_000_000L))
                    .atOffset(ZoneOffset.ofTotalSeconds(60 * random.nextInt(-1080, 1081)));
            assertEquals(date, RFC_822.decode(DateTimeFormatter.RFC_1123_DATE_TIME.format(date)));
            assertEquals(date, OffsetDateTime.parse(RFC_822.encode(date), DateTimeFormatter.RFC_1123_DATE_TIME));
        }
    }

    @Test
    void readsWhatFeedsWrite() {
        assertReads(
                RFC_822,
                "2031-03-09T08:05-05:00",
                "Sun, 09 Mar 2031 08:05:00 EST",
                "9 Mar 31 8:05 est",
                "Tues., 9 Mar 131 8:5:0 -500",
                "Di, 09 MARCH 2031 08:05:00 -05:00",
                "mar., 9 Mar. 2031 08:05:00-05",
                "\n Sunday ,9th\u00A0 March,  2031 at 8:05\u202Fa.m. CDT ",
                "Sunday, 09-Mar-31 08:05:00 GMT-5",
                "March 9, 2031 - 8:05AM -0500 EST",
                "Sun Mar 09 2031 08:05:00 GMT-0500 (Eastern Standard Time)",
                "Sun Mar  9 08:05:00 EST 2031",
                "Sun Mar 09 08:05:00 -0500 2031",
                "09 Mar 2031 08:05 (GMT-5)",
                "09 Mar 2031 08:05 -0500 COT",
                "09 Mar 2031 08:05 America/Bogota",
                "2031-03-09T08:05:00.750-05:00",
                "2031/3/9 08:05 -0500");
        String zones = "GMT,UT,utc,Z,+0000,-0000,+00:00,+ 0000,0000,GMT+00:00,+0000 (UTC),+0000 UTC";
        for (String zone : zones.split(",", -1)) {
            assertReads(RFC_822, "2031-09-01T20:00Z", "1 Sept 2031 20:00:00 " + zone);
        }
        assertReads(RFC_822, "2031-03-09T00:00Z", "9 Mar 2031 GMT", "8 Mar 2031 24:00 Z", "9 Mar 2031 12:00 AM Z");
        assertReads(RFC_822, "2031-03-09T13:00Z", "9 Mar 2031 1:00 PM Z", "9 Mar 2031 13:00 PM Z");
        assertReads(RFC_822, "2017-01-01T00:00Z", "31 Dec 2016 23:59:60 GMT");
        assertReads(RFC_822, "1950-07-01T12:00+02:00", "1 Jul 50 12:00 pm CEST");
        assertReads(RFC_822, "2049-07-01T12:00-04:00", "1 Jul 49 12:00 ET");
        assertReads(RFC_822, "2012-07-01T12:00+04:00", "1 Jul 2012 12:00 MSK");
    }

    @Test
    void neverGuesses() {
        assertReason("the zone \"XYZ\" is not known", "9 Mar 2031 08:30 XYZ");
        assertReason("the zone \"A\" is not known", "9 Mar 2031 08:30 A");
        assertReason("the zone \"EST\" is not at -04:00", "9 Mar 2031 08:30 -0400 EST");
        assertReason("\"Mai\" is not an English month", "9 Mai 2031 08:30 GMT");
        assertRejects(
                RFC_822.assumingZone(UTC),
                "",
                "Sunday",
                "Mar 2031",
                "03/09/2031 08:30 GMT",
                "31-03-09",
                "9 Mar 08:30:00 GMT",
                "9 Mar 203 08:30 GMT",
                "9 Mar 20310 08:30 GMT",
                "30 Feb 2031 08:30 GMT",
                "9 Ma 2031",
                "9 Mar 2031 24:01 GMT",
                "9 Mar 2031 08:60 GMT",
                "9 Mar 2031 08:30:60 GMT",
                "9 Mar 2031 13:00 AM GMT",
                "9 Mar 2031 0830",
                "9 Mar 2031 08:30 0100",
                "9 Mar 2031 08:30 +0160",
                "9 Mar 2031 08:30 +1900",
                "9 Mar 2031 08:30 +0100 +0200",
                "9 Mar 2031 08:30 +0100Z",
                "9 Mar 2031 08:30 - 09:30",
                "9-Mar-2031-08:30",
                "9 Mar 2031 08:30 (Eastern Time)",
                "9 Mar 2031 08:30 Mars/Olympus",
                "9 Mar 2031 08:30 GMT (",
                "9 Mar 2031 08:30 IST",
                "Before 9 Mar 2031");
    }

    @Test
    void anAssumedZoneFillsInAndChooses() {
        Codec<OffsetDateTime> india = RFC_822.assumingZone(ZoneId.of("Asia/Kolkata"));
        assertReason("give the codec one with assumingZone(zone)", "9 Mar 2031 08:30");
        assertReason("say which with assumingZone(zone)", "9 Mar 2031 08:30 IST");
        assertReads(india, "2031-03-09T08:30+05:30", "9 Mar 2031 08:30", "9 Mar 2031 08:30 IST");
        assertReads(india, "2031-03-09T00:00+05:30", "2031-03-09", "March 9, 2031");
        assertReads(india, "2031-03-09T00:00+07:00", "March 9, 2031 (GMT+7)");
        assertReads(india, "2031-03-09T08:30-06:00", "9 Mar 2031 08:30 CST");
        assertReads(RFC_822.assumingZone(ZoneId.of("Asia/Shanghai")), "2031-03-09T08:30+08:00", "9 Mar 2031 8:30 CST");
    }

    @Test
    void refusesToWriteWhatWouldNotReadBack() {
        Pickler<Instant> date = element("d", RFC_822_INSTANT);
        Instant fine = Instant.ofEpochMilli(1500);
        assertWriteError("/d", "drop it with truncatedTo(ChronoUnit.SECONDS)", date, fine);
        assertEquals("<d>Thu, 01 Jan 1970 00:00:01 GMT</d>", date.toXml(fine.truncatedTo(ChronoUnit.SECONDS)));
        assertWriteError("/d", "only years of four digits", date, Instant.parse("+10000-01-01T00:00:00Z"));
        assertThrows(XmlException.class, () -> date.toXml(Instant.MAX));
        assertThrows(XmlException.class, () -> RFC_822.encode(OffsetDateTime.parse("1890-01-01T00:00+00:53:28")));
    }
}
