package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Checks.assertRoundTrip;
import static dev.brine.xml.pickle.Checks.assertWriteError;
import static dev.brine.xml.pickle.Codecs.DURATION;
import static dev.brine.xml.pickle.Codecs.INSTANT;
import static dev.brine.xml.pickle.Codecs.LOCAL_DATE;
import static dev.brine.xml.pickle.Codecs.LOCAL_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.LOCAL_TIME;
import static dev.brine.xml.pickle.Codecs.MONTH_DAY;
import static dev.brine.xml.pickle.Codecs.OFFSET_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.OFFSET_TIME;
import static dev.brine.xml.pickle.Codecs.PERIOD;
import static dev.brine.xml.pickle.Codecs.YEAR;
import static dev.brine.xml.pickle.Codecs.YEAR_MONTH;
import static dev.brine.xml.pickle.Codecs.ZONED_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.ZONE_ID;
import static dev.brine.xml.pickle.Codecs.ZONE_OFFSET;
import static dev.brine.xml.pickle.Codecs.temporal;
import static dev.brine.xml.pickle.Picklers.element;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class TimeCodecsTest {
    @Test
    void secondsAreAlwaysWritten() {
        CodecsTest.assertSpelled("08:30:00", LOCAL_TIME, LocalTime.of(8, 30));
        CodecsTest.assertSpelled("08:30:00.250", LOCAL_TIME, LocalTime.of(8, 30, 0, 250_000_000));
        CodecsTest.assertSpelled("08:30:00-03:30", OFFSET_TIME, OffsetTime.parse("08:30-03:30"));
        CodecsTest.assertSpelled("1970-01-01T00:00:00Z", INSTANT, Instant.EPOCH);
        CodecsTest.assertSpelled(
                "2031-10-26T02:30:00+01:00[Europe/Oslo]",
                ZONED_DATE_TIME,
                ZonedDateTime.parse("2031-10-26T02:30+02:00[Europe/Oslo]").withLaterOffsetAtOverlap());
    }

    @Test
    void yearsHaveFourDigitsOrMoreAndNoPlus() {
        CodecsTest.assertSpelled("12345-01-02", LOCAL_DATE, LocalDate.of(12_345, 1, 2));
        CodecsTest.assertSpelled("-0044", YEAR, Year.of(-44));
        CodecsTest.assertSpelled("0007-03", YEAR_MONTH, YearMonth.of(7, 3));
        CodecsTest.assertSpelled("--02-29", MONTH_DAY, MonthDay.of(2, 29));
        CodecsTest.assertRejects(
                LOCAL_DATE,
                "31-03-09",
                "02031-03-09",
                "+2031-03-09",
                "2031-3-9",
                "2031-02-30",
                "2031-03-09T08:00:00",
                "9999999999-01-01",
                "");
    }

    @Test
    void offsetsAreNeverLostFromATimeOfDay() {
        CodecsTest.assertRejects(
                LOCAL_DATE_TIME,
                "2031-03-09T08:00:00Z",
                "2031-03-09 08:00:00",
                "2031-03-09T24:00:01",
                "2031-03-09T08:00:60");
        CodecsTest.assertRejects(LOCAL_TIME, "08:00:00+01:00", "08:00:00.");
        CodecsTest.assertRejects(INSTANT, "2031-03-09T08:00:00", "2031-03-09T08:00:00+1", "2031-03-09T08:00:00+19:00");
        assertEquals(Instant.parse("2031-03-09T23:00:00Z"), INSTANT.decode("2031-03-09T24:00:00+01:00"));
        assertEquals(LocalTime.of(1, 2, 3, 123_456_789), LOCAL_TIME.decode("01:02:03.1234567891"));
    }

    @Test
    void durationsHaveOneSignInFront() {
        CodecsTest.assertSpelled("-PT1H30M0.5S", DURATION, Duration.parse("-PT1H30M0.5S"));
        CodecsTest.assertSpelled("PT0S", DURATION, Duration.ZERO);
        CodecsTest.assertSpelled("-P1Y2D", PERIOD, Period.of(-1, 0, -2));
        assertEquals(Duration.ofHours(49), DURATION.decode("P0Y0M2DT1H"));
        assertEquals(Period.ofMonths(3), PERIOD.decode("P3MT0S"));
        CodecsTest.assertRejects(
                DURATION, "P", "PT", "P1DT", "P1M", "PT1.5H", "PT1S1M", "1D", "pt1s", "PT99999999999999999999S");
        CodecsTest.assertRejects(PERIOD, "PT1H", "P1W", "P99999999999Y");
    }

    @Test
    void theExtremesRoundTrip() {
        assertRoundTrip(element("v", INSTANT.list()), List.of(Instant.MIN, Instant.MAX));
        assertRoundTrip(element("v", OFFSET_DATE_TIME.list()), List.of(OffsetDateTime.MIN, OffsetDateTime.MAX));
        assertRoundTrip(
                element("v", DURATION.list()),
                List.of(
                        Duration.ofSeconds(Long.MIN_VALUE),
                        Duration.ofSeconds(Long.MIN_VALUE, 1),
                        Duration.ofSeconds(Long.MAX_VALUE, 999_999_999)));
        assertRoundTrip(element("v", PERIOD), Period.of(Integer.MIN_VALUE, Integer.MIN_VALUE, 0));
        assertRoundTrip(element("v", ZONE_ID.list()), List.of(ZoneId.of("Asia/Kolkata"), ZoneOffset.UTC));
        assertRoundTrip(element("v", ZONE_OFFSET), ZoneOffset.ofTotalSeconds(-3723));
    }

    @Test
    void aPatternIsStrictInBothDirections() {
        Codec<LocalDate> day = temporal("d MMM yyyy", LocalDate::from);
        CodecsTest.assertSpelled("9 Mar 2031", day, LocalDate.of(2031, 3, 9));
        CodecsTest.assertRejects(day, "30 Feb 2031");
        Codec<LocalTime> minutes = temporal(DateTimeFormatter.ofPattern("HH.mm", Locale.ROOT), LocalTime::from);
        assertWriteError("/t", "read back as 08:30", element("t", minutes), LocalTime.of(8, 30, 15));
    }

    @Test
    void theSecondsOfADurationNeedDigitsOnOnlyOneSideOfThePoint() {
        assertEquals(Duration.ofMillis(500), Codecs.DURATION.decode("PT.5S"));
        assertEquals(Duration.ofMillis(-60_500), Codecs.DURATION.decode("-PT1M.5S"));
        assertEquals(Duration.ofSeconds(5), Codecs.DURATION.decode("PT5.S"));
        assertThrows(XmlException.class, () -> Codecs.DURATION.decode("PT.S"));
        assertThrows(XmlException.class, () -> Codecs.LOCAL_TIME.decode("08:30:00."));
    }
}
