package dev.brine.xml.pickle;

import static java.time.format.DateTimeFormatter.ISO_LOCAL_TIME;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The quick printers of numbers and times give the JDK's spellings. */
class PrintingTest {
    private final Random random = new Random(11);

    @Test
    void doublesOfFewAndManyDigits() {
        for (int i = 0; i < 200_000; i++) {
            assertPrints(BigDecimal.valueOf(anyLength(), random.nextInt(22)).doubleValue());
        }
    }

    @Test
    void doublesAroundPowersOfTwoAndTen() {
        for (int exponent = -30; exponent <= 30; exponent++) {
            for (double power : new double[] {Math.scalb(1.0, exponent), Double.parseDouble("1e" + exponent)}) {
                assertPrints(Math.nextDown(power));
                assertPrints(power);
                assertPrints(-Math.nextUp(power));
            }
        }
        List.of(0.0, -0.0, Double.NaN, Double.MIN_VALUE, Double.MAX_VALUE).forEach(PrintingTest::assertPrints);
    }

    @Test
    void decimals() {
        for (int i = 0; i < 50_000; i++) {
            BigDecimal value = BigDecimal.valueOf(anyLength(), random.nextInt(26) - 3);
            assertEquals(value.toPlainString(), Codecs.BIG_DECIMAL.encode(value));
        }
    }

    @Test
    void instants() {
        for (int i = 0; i < 20_000; i++) {
            assertPrints(Instant.ofEpochSecond(anyLength() % Instant.MAX.getEpochSecond(), nanos()));
        }
        for (int days : new int[] {0, 364, 365, 366, 367}) {
            assertPrints(Instant.MIN.plusSeconds(86_400L * days));
            assertPrints(Instant.MAX.minusSeconds(86_400L * days));
        }
    }

    @Test
    void localDatesAndTimes() {
        for (int i = 0; i < 20_000; i++) {
            LocalDate date = LocalDate.ofEpochDay(anyLength() % LocalDate.MAX.toEpochDay());
            int nanos = nanos();
            LocalTime time = LocalTime.ofSecondOfDay(random.nextInt(86_400)).withNano(nanos);
            String day = date.toString().replace("+", "");
            String clock = nanos == 0 ? ISO_LOCAL_TIME.format(time) : time.toString();
            assertEquals(day, Codecs.LOCAL_DATE.encode(date));
            assertEquals(clock, Codecs.LOCAL_TIME.encode(time));
            assertEquals(day + "T" + clock, Codecs.LOCAL_DATE_TIME.encode(LocalDateTime.of(date, time)));
        }
    }

    private long anyLength() {
        return random.nextLong() >> random.nextInt(64);
    }

    private int nanos() {
        int unit = (int) Math.pow(10, random.nextInt(10));
        return random.nextInt(1_000_000_000 >> random.nextInt(30)) / unit * unit;
    }

    private static void assertPrints(double value) {
        assertEquals(Double.toString(value), Codecs.DOUBLE.encode(value));
    }

    private static void assertPrints(Instant value) {
        assertEquals(value.toString().replace("+", ""), Codecs.INSTANT.encode(value));
    }
}
