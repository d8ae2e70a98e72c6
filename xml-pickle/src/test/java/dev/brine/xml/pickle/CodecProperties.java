package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Codecs.BIG_DECIMAL;
import static dev.brine.xml.pickle.Codecs.BIG_INTEGER;
import static dev.brine.xml.pickle.Codecs.DOUBLE;
import static dev.brine.xml.pickle.Codecs.DURATION;
import static dev.brine.xml.pickle.Codecs.FLOAT;
import static dev.brine.xml.pickle.Codecs.INSTANT;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.LOCAL_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.LONG;
import static dev.brine.xml.pickle.Codecs.OFFSET_DATE_TIME;
import static dev.brine.xml.pickle.Codecs.OFFSET_TIME;
import static dev.brine.xml.pickle.Codecs.PERIOD;
import static dev.brine.xml.pickle.Codecs.YEAR_MONTH;
import static dev.brine.xml.pickle.Codecs.ZONED_DATE_TIME;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.Period;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;

class CodecProperties {
    private static <T> void assertReadsBack(Codec<T> codec, T value) {
        assertEquals(value, codec.decode(" " + codec.encode(value) + "\n"));
    }

    @Property(seed = "1", tries = 300)
    void numbers(@ForAll long bits, @ForAll BigInteger big, @ForAll @IntRange(max = 40) int scale) {
        assertReadsBack(LONG, bits);
        assertReadsBack(INT, (int) bits);
        assertReadsBack(DOUBLE, Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L));
        assertReadsBack(FLOAT, Float.intBitsToFloat((int) bits * 0x9E3779B9));
        assertReadsBack(BIG_INTEGER, big);
        assertReadsBack(BIG_DECIMAL, new BigDecimal(big, scale));
    }

    @Property(seed = "2", tries = 300)
    void times(
            @ForAll @LongRange(min = -30_000_000_000_000_000L, max = 30_000_000_000_000_000L) long seconds,
            @ForAll @IntRange(max = 999_999_999) int nanos,
            @ForAll @IntRange(min = -64_800, max = 64_800) int offset) {
        Instant instant = Instant.ofEpochSecond(seconds, nanos);
        OffsetDateTime time = instant.atOffset(ZoneOffset.ofTotalSeconds(offset));
        assertReadsBack(INSTANT, instant);
        assertReadsBack(OFFSET_DATE_TIME, time);
        assertReadsBack(ZONED_DATE_TIME, instant.atZone(ZoneId.of("Europe/Oslo")));
        assertReadsBack(LOCAL_DATE_TIME, time.toLocalDateTime());
        assertReadsBack(OFFSET_TIME, time.toOffsetTime());
        assertReadsBack(YEAR_MONTH, YearMonth.from(time));
        assertEquals(instant, INSTANT.decode(OFFSET_DATE_TIME.encode(time)));
    }

    @Property(seed = "3", tries = 300)
    void durations(
            @ForAll long seconds, @ForAll @IntRange(max = 999_999_999) int nanos, @ForAll int years, @ForAll int days) {
        Duration duration = Duration.ofSeconds(seconds, nanos);
        assertReadsBack(DURATION, duration);
        assertEquals(duration, DURATION.decode(duration.toString()));
        assertReadsBack(PERIOD, Period.of(years, days % 12, days));
    }
}
