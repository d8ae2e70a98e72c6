package dev.brine.benchmarks.input;

import java.math.BigInteger;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Random;

/** The numbers and dates of a made file. Random's sequence is specified, so every JVM makes the same. */
final class Filler {
    private static final Instant EARLIEST = Instant.parse("2010-01-01T00:00:00Z");
    private static final int SECONDS_IN_TWELVE_YEARS = 12 * 365 * 24 * 3600;

    private final Random random = new Random(1);

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** A time in whole seconds. */
    OffsetDateTime time() {
        return EARLIEST.plusSeconds(below(SECONDS_IN_TWELVE_YEARS)).atOffset(ZoneOffset.UTC);
    }

    /** Looks like a SHA-1 in base 36. */
    String hash() {
        return new BigInteger(160, random).toString(36);
    }
}
