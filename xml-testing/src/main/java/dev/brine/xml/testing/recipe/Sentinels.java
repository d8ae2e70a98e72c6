package dev.brine.xml.testing.recipe;

import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import dev.brine.xml.pickle.time.XsDuration;
import dev.brine.xml.pickle.time.XsTime;
import dev.brine.xml.testing.choice.Fork;
import dev.brine.xml.testing.choice.Recipe;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/** Single values that programs take for "none" or otherwise get wrong, and that chance would seldom make. */
final class Sentinels {
    private static final List<LocalDateTime> MOMENTS = Stream.of(
                    "1970-01-01T00:00",
                    "0001-01-01T00:00",
                    "1900-01-01T00:00",
                    "9999-12-31T23:59:59",
                    // A leap day at noon, and a day whose week belongs to the next year.
                    "2000-02-29T12:00",
                    "2024-12-30T13:00")
            .map(LocalDateTime::parse)
            .toList();

    private static final List<Object> ALL = Stream.<List<?>>of(
                    List.of(false, true, ' ', '0', ',', '-', '?'),
                    List.of((byte) 0, (byte) -1, Byte.MIN_VALUE, (short) 0, (short) -1, Short.MIN_VALUE),
                    List.of(0, -1, 1, Integer.MIN_VALUE, Integer.MAX_VALUE),
                    List.of(0L, -1L, 1L, Long.MIN_VALUE, Long.MAX_VALUE),
                    List.of(0f, -1f, -0f, Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY),
                    List.of(0d, -1d, -0d, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY),
                    List.of(BigInteger.ZERO, BigDecimal.ZERO, new BigDecimal("-1"), new BigDecimal("10.50")),
                    MOMENTS,
                    MOMENTS.stream().map(LocalDate::from).toList(),
                    MOMENTS.stream()
                            .map(moment -> moment.atOffset(ZoneOffset.UTC))
                            .toList(),
                    List.of(Instant.EPOCH, LocalTime.MIDNIGHT, LocalTime.NOON, MonthDay.of(2, 29)),
                    // The clocks went back that night, so only the offset tells the two apart.
                    List.of(ZonedDateTime.parse("2021-10-31T02:30+02:00[Europe/Paris]")
                            .withLaterOffsetAtOverlap()),
                    // What java.time cannot hold, or holds only in another type.
                    Stream.of("1970-01-01T00:00:00", "1999-12-31T24:00:00Z", "10000000000-01-01T00:00:00.0000000001Z")
                            .map(XsDateTime::parse)
                            .toList(),
                    List.of(XsDate.parse("1970-01-01+14:00"), XsDate.parse("-10000000000-02-29")),
                    List.of(XsTime.parse("24:00:00"), XsTime.parse("00:00:00.0000000001-14:00")),
                    List.of(XsDuration.parse("P1MT1H"), XsDuration.parse("-PT0.0000000001S")),
                    List.of(Duration.ZERO, Period.ZERO, new UUID(0, 0)))
            .<Object>flatMap(List::stream)
            .toList();

    private Sentinels() {}

    /** The recipe with the sentinels of its type added. Only a tour takes them. */
    static <T> Recipe<T> among(Class<T> type, Recipe<T> usual) {
        List<T> values = ALL.stream().filter(type::isInstance).map(type::cast).toList();
        if (values.isEmpty()) {
            return usual;
        }
        Fork fork = new Fork(Collections.nCopies(values.size() + 1, Fork.Branch.OPTION));
        return choices -> {
            int branch = choices.choose(fork, random -> 0);
            return branch == 0 ? usual.make(choices) : values.get(branch - 1);
        };
    }
}
