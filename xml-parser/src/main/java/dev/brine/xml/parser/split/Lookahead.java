package dev.brine.xml.parser.split;

import dev.brine.xml.Name;
import dev.brine.xml.parser.input.Seekable;
import dev.brine.xml.parser.parallel.Batch;
import dev.brine.xml.parser.parallel.Crew;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Has other threads guess at the next few ranges of an input, and offers their passages as the scan comes to them. */
public final class Lookahead {
    /** Asks for ranges that suit the records. Any other size is kept to, which lets tests cut anywhere. */
    public static final int FITTING_SIZE = 0;

    // A guess wastes about one record, and each record in flight takes a few hundred bytes.
    private static final int FEWEST_RECORDS = 64;
    private static final int MOST_RECORDS = 2048;
    private static final int SMALLEST_RANGE = 8 * 1024;

    /** While guesses are of no use, they thin out until only one range in two to this power has one. */
    private static final int LONGEST_PAUSE = 6;

    private final Seekable input;
    private final Prover prover;
    private final Crew crew;
    private final Predicate<? super Name> isRecord;
    private final Guess.Keeping keeping;
    private final int fixedSize;
    private final int sampleEnd;
    private final Deque<Ahead> ranges = new ArrayDeque<>();
    private final Deque<Haul> hauls = new ArrayDeque<>();

    /** The scan need not ask again before this offset. */
    private long due;

    private long nextFrom;
    private int size;
    private int misses;

    // What has happened since the last range was taken up.
    private long lastOffset;
    private long records;
    private long leapt;

    private record Ahead(long from, long to, Crew.Job<List<Haul>> job) {}

    public Lookahead(
            Seekable input,
            Prover prover,
            Crew crew,
            Predicate<? super Name> isRecord,
            Guess.Keeping keeping,
            int rangeSize) {
        this.input = input;
        this.prover = prover;
        this.crew = crew;
        this.isRecord = isRecord;
        this.keeping = keeping;
        this.fixedSize = rangeSize;
        this.size = rangeSize == FITTING_SIZE ? withinMemory(Batch.BYTES) : rangeSize;
        // The start of the input shows its setting and the size of its records.
        this.sampleEnd = rangeSize == FITTING_SIZE ? SMALLEST_RANGE : rangeSize;
        this.due = sampleEnd / 2;
    }

    public boolean isDue(long offset) {
        return offset >= due;
    }

    /** Notes what the scan has passed: some records, and some bytes by a leap. */
    public void passed(int count, long leaptBytes) {
        records += count;
        leapt += leaptBytes;
    }

    /** Returns the passage that starts at an offset between elements, if there is one. Each is offered once. */
    public @Nullable Haul at(long offset) {
        if (due < sampleEnd) {
            // The first half of the sample may hold the tags that lead down to the records.
            prover.forgetPlaces();
            prover.observe();
            due = sampleEnd;
        }
        return offset < sampleEnd ? null : nextAt(offset);
    }

    private @Nullable Haul nextAt(long offset) {
        while (true) {
            Haul haul = hauls.peek();
            if (haul != null) {
                due = haul.passage().start().offset();
                if (due > offset) {
                    return null;
                } else if (hauls.remove().passage().start().offset() == offset) {
                    return haul;
                }
                continue;
            }
            Ahead range = nextRange(offset);
            due = range.from();
            if (due > offset) {
                return null;
            }
            ranges.remove();
            if (range.to() <= offset) {
                crew.cancel(range.job());
            } else {
                learn(offset);
                hauls.addAll(crew.await(range.job()));
            }
        }
    }

    private Ahead nextRange(long offset) {
        if (nextFrom == 0) {
            learn(offset);
        }
        while (ranges.size() < crew.window()) {
            int pause = fixedSize == FITTING_SIZE ? Math.min(misses - crew.window() - 2, LONGEST_PAUSE) : 0;
            long from = Math.max(nextFrom, offset) + (pause > 0 ? (long) size << pause : 0);
            int length = size;
            Guess guess = prover.guess(isRecord, prover.likelySetting());
            ranges.add(new Ahead(from, from + length, crew.submit(() -> take(guess, from, length))));
            nextFrom = from + length;
        }
        prover.forgetPlaces();
        return ranges.element();
    }

    private void learn(long offset) {
        misses = leapt < size / 4 ? misses + 1 : 0;
        if (fixedSize == FITTING_SIZE && records > 0) {
            long each = (offset - lastOffset) / records;
            long fitting = Math.min(Math.max(Batch.BYTES, FEWEST_RECORDS * each), MOST_RECORDS * each);
            size = withinMemory(fitting);
            lastOffset = offset;
            records = 0;
        }
        leapt = 0;
    }

    private int withinMemory(long wanted) {
        return (int) Math.max(SMALLEST_RANGE, Math.min(wanted, crew.mostBytes() / crew.window()));
    }

    private List<Haul> take(Guess guess, long from, int length) {
        try {
            return guess.take(input, from, length, keeping);
        } catch (IOException | RuntimeException e) {
            // If a read or the user's test of names fails for a real part, it will fail for the scan in order too.
            return List.of();
        }
    }
}
