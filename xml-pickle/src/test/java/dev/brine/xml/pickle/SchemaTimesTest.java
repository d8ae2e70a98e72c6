package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertContains;
import static dev.brine.xml.pickle.Checks.assertReadError;
import static dev.brine.xml.pickle.Codecs.DATE_OR_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.XS_DATE;
import static dev.brine.xml.pickle.Codecs.XS_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.XS_DURATION;
import static dev.brine.xml.pickle.Codecs.XS_TIME;
import static dev.brine.xml.pickle.CodecsTest.assertRejects;
import static dev.brine.xml.pickle.Picklers.element;
import static java.time.ZoneOffset.UTC;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.time.DateOrDateTime;
import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import dev.brine.xml.pickle.time.XsDuration;
import dev.brine.xml.pickle.time.XsTime;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SchemaTimesTest {
    private static final ZoneId OSLO = ZoneId.of("Europe/Oslo");
    private static final String HUGE = "1" + "0".repeat(40);

    private static <T> void assertKept(Codec<T> codec, String... texts) {
        Pickler<T> pickler = element("v", codec);
        for (String text : texts) {
            assertEquals("<v>" + text + "</v>", pickler.toXml(pickler.read("<v> " + text + "\n</v>")));
        }
    }

    private static <T> void assertSameValue(Codec<T> codec, String one, String other) {
        assertEquals(codec.decode(one), codec.decode(other));
        assertEquals(codec.decode(one).hashCode(), codec.decode(other).hashCode());
    }

    @Test
    void everyValidValueKeepsItsSpelling() {
        assertKept(
                XS_DATE_TIME,
                "2031-03-09T08:30:00",
                "2031-03-09T08:30:00.50-00:00",
                "2031-12-31T24:00:00.000+14:00",
                "2016-12-31T23:59:60Z",
                "2017-01-01T05:29:60.5+05:30",
                "0000-02-29T00:00:00Z",
                "-" + HUGE + "-02-29T00:00:00.0" + HUGE + "1Z");
        assertKept(XS_DATE, "2031-03-09", "2031-03-09-14:00", "-0044-03-15Z", HUGE + "-01-01");
        assertKept(XS_TIME, "24:00:00", "08:30:00.1234567890123+05:45");
        assertKept(XS_DURATION, "P1MT1H", "-P0001Y14M40DT25H61M61.50S", "PT.5S", "PT5.S", "-P0D", "P" + HUGE + "Y");
        assertKept(DATE_OR_DATE_TIME, "2031-03-09", "2031-03-09+01:00", "2031-03-09T08:30:00Z");
    }

    @Test
    void missingSecondsAreAdded() {
        assertEquals(
                "2031-03-09T08:30:00+01:00",
                DATE_OR_DATE_TIME.decode("2031-03-09T08:30+01:00").toString());
        assertEquals("08:30:00", XsTime.parse("08:30").toString());
    }

    @Test
    void whatTheSchemaLacksIsRefused() {
        assertRejects(XS_DATE, "", "031-03-09", "02031-03-09", "+2031-03-09", "2031-13-01", "2031-00-01", "2031-01-00");
        assertRejects(XS_DATE, "2100-02-29", "2031-04-31", "2031-03-09+14:01", "2031-03-09+01:60", "２０３１-03-09");
        assertRejects(XS_TIME, "24:00:00.1", "24:01:00", "25:00:00", "08:60:00", "13:20:60", "22:59:60Z", "8:30:00");
        assertRejects(XS_TIME, "08:30:00.", "08:30.5", "08:30:00z", "08:30:00+0100", "08:30:00+01:00:00", "08:30:00ZZ");
        assertRejects(XS_DATE_TIME, "2031-03-09", "2031-03-09 08:30:00", "2031-03-09ZT08:30:00", "2031-03-09T");
        assertRejects(XS_DURATION, "", "P", "-P", "PT", "P1DT", "P-1D", "+P1D", "P1W", "P1.5D", "PT.S", "P1M1Y", "P1H");
        assertThrows(DateTimeParseException.class, () -> XsDuration.parse("P1"));
        assertReadError(
                "1:1: /v: expected a date like 2031-03-09 or 2031-03-09+01:00, found \"2031-02-30\": there is no such day",
                element("v", XS_DATE),
                "<v>2031-02-30</v>");
    }

    @Test
    void eachNumberIsWithinTheLimitOnDigits() {
        String most = "9".repeat(10_000);
        assertKept(XS_DURATION, "P" + most + "YT" + most + "." + most + "S");
        Pickler<XsTime> time = element("v", XS_TIME);
        String fine = "08:30:00." + most + "9";
        XmlException tooFine = assertThrows(XmlException.class, () -> time.read("<v>" + fine + "</v>"));
        assertEquals(XmlException.Kind.LIMIT, tooFine.kind());
        assertContains("raise the parser's Limit.NUMBER_DIGITS", tooFine.reason());
        assertEquals(
                "/v",
                assertThrows(XmlException.class, () -> time.toXml(XsTime.parse(fine)))
                        .path());
        Pickler<XsTime> raised = time.withParser(XmlParser.standard().withLimit(Limit.NUMBER_DIGITS, 10_001));
        assertEquals(fine, raised.read(raised.toXml(XsTime.parse(fine))).toString());
    }

    @Test
    void equalityIgnoresSpellingButNotTheOffset() {
        assertSameValue(XS_DATE_TIME, "2031-03-09T08:30:00.50Z", "2031-03-09T08:30:00.5-00:00");
        assertSameValue(XS_DATE_TIME, "9".repeat(40) + "-12-31T24:00:00", HUGE + "-01-01T00:00:00.0");
        assertSameValue(XS_DATE_TIME, "-0001-12-31T24:00:00", "0000-01-01T00:00:00");
        assertSameValue(XS_TIME, "24:00:00", "00:00:00");
        assertSameValue(XS_DURATION, "P1Y1DT0.50S", "P12MT23H60M.5S");
        assertSameValue(XS_DURATION, "-P0Y", "PT0.0S");
        assertNotEquals(XsTime.parse("08:30:00Z"), XsTime.parse("08:30:00"));
        assertNotEquals(XsTime.parse("08:30:00Z"), XsTime.parse("09:30:00+01:00"));
        assertNotEquals(XsTime.parse("08:30:00.0000000001"), XsTime.parse("08:30:00"));
        assertNotEquals(XsDuration.parse("P1M"), XsDuration.parse("P30D"));
        assertNotEquals(DateOrDateTime.parse("2031-03-09"), DateOrDateTime.parse("2031-03-09T00:00:00"));
    }

    @Test
    void sortingIsTotalAndIsBeforeIsTheSchemas() {
        List<XsDateTime> sorted = Stream.of(
                        "-" + HUGE + "-01-01T00:00:00",
                        "2031-03-09T08:30:00",
                        "2031-03-09T08:30:00Z",
                        "2031-03-09T09:30:00+01:00",
                        "2031-03-09T08:30:00.0000000001Z",
                        "2031-03-09T08:30:00.1Z",
                        HUGE + "-01-01T00:00:00")
                .map(XsDateTime::parse)
                .toList();
        for (int i = 0; i < sorted.size(); i++) {
            for (int j = 0; j < sorted.size(); j++) {
                assertEquals(Integer.signum(i - j), Integer.signum(sorted.get(i).compareTo(sorted.get(j))));
            }
        }
        XsDateTime local = XsDateTime.parse("2031-03-09T08:30:00");
        assertFalse(local.isBefore(XsDateTime.parse("2031-03-09T22:30:00Z")));
        assertTrue(local.isBefore(XsDateTime.parse("2031-03-09T22:30:00.1Z")));
        assertFalse(local.isAfter(XsDateTime.parse("2031-03-08T18:30:00Z")));
        assertTrue(XsDate.parse("2031-03-09Z").isAfter(XsDate.parse("2031-03-09+01:00")));
        assertTrue(XsTime.parse("24:00:00").isBefore(XsTime.parse("00:00:01")));
    }

    @Test
    void durationsAreOrderedOnlyWhereEveryMonthAgrees() {
        XsDuration five = XsDuration.parse("P5M");
        assertTrue(XsDuration.parse("P149D").isShorterThan(five));
        assertFalse(XsDuration.parse("P150D").isShorterThan(five));
        assertFalse(five.isShorterThan(XsDuration.parse("P153D")));
        assertTrue(five.isShorterThan(XsDuration.parse("P153DT0.0000000001S")));
        assertTrue(XsDuration.parse("-P" + HUGE + "M").isShorterThan(XsDuration.parse("-P" + HUGE + "D")));
    }

    @Test
    void momentsConvertToAndFromJavaTime() {
        XsDateTime local = XsDateTime.parse("2031-06-30T24:00:00");
        assertEquals(Optional.empty(), local.offset());
        assertEquals(LocalDate.of(2031, 7, 1), local.toLocalDate());
        assertEquals(OffsetDateTime.parse("2031-07-01T00:00+02:00"), local.toOffsetDateTime(OSLO));
        XsDateTime fine = XsDateTime.parse("2031-03-09T08:30:00.1234567899-05:00");
        assertEquals(Instant.parse("2031-03-09T13:30:00.123456789Z"), fine.toInstant(OSLO));
        assertEquals(
                Instant.parse("2031-03-08T23:00:00Z"),
                XsDate.parse("2031-03-09").toInstant(OSLO));
        assertEquals(OffsetTime.parse("08:30Z"), XsTime.parse("08:30:00").toOffsetTime(UTC));
        assertEquals(LocalTime.MIDNIGHT, XsTime.parse("24:00:00").toLocalTime());

        assertEquals(LocalDateTime.MIN, XsDateTime.of(LocalDateTime.MIN).toLocalDateTime());
        assertEquals(LocalDateTime.MAX, XsDateTime.of(LocalDateTime.MAX).toLocalDateTime());
        assertEquals("1970-01-01T00:00:00Z", XsDateTime.of(Instant.EPOCH).toString());
        assertEquals(
                "2031-03-09-03:30",
                XsDate.of(LocalDate.of(2031, 3, 9), ZoneOffset.of("-03:30")).toString());
        assertEquals(
                "08:30:00+01:00", XsTime.of(OffsetTime.parse("08:30+01:00")).toString());
    }

    @Test
    void aConversionThatCannotBeRightFails() {
        XsDate far = XsDate.parse("1000000000-01-01");
        assertContains(
                "cannot hold the year",
                assertThrows(DateTimeException.class, far::toLocalDate).getMessage());
        assertThrows(
                DateTimeException.class,
                () -> XsDateTime.parse("2031-03-30T02:30:00").toInstant(OSLO));
        assertThrows(DateTimeException.class, () -> XsDateTime.of(OffsetDateTime.MAX));
        assertThrows(DateTimeException.class, () -> XsTime.of(OffsetTime.parse("08:30+00:53:28")));
        assertThrows(DateTimeException.class, XsDuration.parse("P1MT1H")::toDuration);
        assertThrows(DateTimeException.class, XsDuration.parse("P1MT1H")::toPeriod);
        assertThrows(ArithmeticException.class, XsDuration.parse("P" + HUGE + "D")::toDuration);
        assertThrows(DateTimeException.class, () -> XsDuration.of(Period.of(0, 1, -1)));
        assertThrows(DateTimeException.class, () -> XsDuration.of(Period.ofDays(1), Duration.ofHours(-1)));
    }

    @Test
    void durationsConvertToAndFromJavaTime() {
        XsDuration mixed = XsDuration.of(Period.ofMonths(-1), Duration.ofMillis(-3_600_500));
        assertEquals("-P1MT1H0.5S", mixed.toString());
        assertEquals(BigInteger.valueOf(-1), mixed.months());
        assertEquals(new BigDecimal("-3600.5"), mixed.seconds());
        assertEquals(-1, mixed.get(ChronoUnit.MONTHS));
        LocalDateTime end = LocalDateTime.parse("2031-03-31T00:00");
        assertEquals(LocalDateTime.parse("2031-02-27T22:59:59.5"), end.plus(mixed));
        assertEquals(LocalDateTime.parse("2031-04-30T01:00:00.5"), end.minus(mixed));
        assertEquals(LocalDate.of(2031, 5, 2), end.toLocalDate().plus(XsDuration.parse("P1MT48H")));
        assertThrows(DateTimeException.class, () -> end.toLocalDate().plus(mixed));
        for (Duration duration : List.of(Duration.ZERO, Duration.ofNanos(-1), Duration.ofSeconds(Long.MIN_VALUE))) {
            assertEquals(duration, XsDuration.of(duration).toDuration());
        }
        for (Period period : List.of(Period.ZERO, Period.of(1, 14, 40), Period.of(0, Integer.MIN_VALUE, -1))) {
            assertEquals(period, XsDuration.of(period).toPeriod());
        }
    }
}
