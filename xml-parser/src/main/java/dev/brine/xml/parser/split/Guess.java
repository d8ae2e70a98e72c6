package dev.brine.xml.parser.split;

import dev.brine.xml.Name;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.input.Seekable;
import dev.brine.xml.parser.input.Source;
import dev.brine.xml.parser.lex.Limits;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.scan.StreamScanner;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the passages that start in a range of the input, with no knowledge of what comes before it. Any tag may be the
 * first, so a guess can begin in a comment or a record. What it finds there is never proved, and a fault only makes it
 * try again further on. It is immutable, and reports no error in the XML.
 *
 * @param setting what the range is taken to lie in
 * @param dtd the declarations of that setting, which no scan uses any more
 */
public record Guess(
        ParserOptions options,
        Predicate<? super Name> isRecord,
        Setting setting,
        @Nullable Dtd dtd) {
    private static final int MOST_PASSAGES = 1024;
    private static final int LONG_ATTEMPT = 32 * 1024;

    /** How far to look for the end of a comment or CDATA section that an attempt would start in. */
    private static final int REACH = 4096;

    /** What seems a comment may be none, and must not fill the memory. */
    private static final int LONGEST_TOKEN = 16 << 20;

    // What entities may add, and what of that may be in memory, as multiples of the range.
    private static final int MOST_EXPANSION = 100;
    private static final int MOST_HELD = 8;

    /** What becomes of the records. */
    public enum Keeping {
        NOTHING,
        SHARED_BYTES,
        OWN_BYTES
    }

    /** Scans a range of any size in constant memory. */
    public List<Passage> survey(Seekable input, long from, long to) throws IOException {
        ParserOptions strict = stricter(to - from);
        List<Haul> hauls = scan(input, () -> Source.ofUtf8(input, strict), strict, Keeping.NOTHING, from, to);
        return hauls.stream().map(Haul::passage).toList();
    }

    /** Reads a range into memory, with a little more for the record that lies across its end, and scans it there. */
    List<Haul> take(Seekable input, long from, int size, Keeping keeping) throws IOException {
        byte[] bytes = new byte[size + Math.max(size / 16, 64)];
        int length = input.fill(from, bytes);
        ParserOptions strict = stricter(bytes.length);
        Supplier<Source> source = () -> Source.ofPart(bytes, length, from, strict);
        return scan(Seekable.of(bytes, length, from), source, strict, keeping, from, from + size);
    }

    private List<Haul> scan(
            Seekable input, Supplier<Source> source, ParserOptions strict, Keeping keeping, long from, long to)
            throws IOException {
        List<Haul> hauls = new ArrayList<>();
        long start = firstMarkup(input, from, to);
        long gap = 0;
        while (start < to && hauls.size() < MOST_PASSAGES) {
            StreamScanner scanner = StreamScanner.pulling(strict, source.get(), keeping != Keeping.NOTHING);
            Attempt attempt = new Attempt(scanner, this, keeping, hauls);
            long reached = attempt.run(start, to, MOST_PASSAGES);
            // The gap doubles while attempts fail early, so a range that is full of faults costs only a few.
            gap = reached - start > LONG_ATTEMPT ? 0 : gap;
            start = firstMarkup(input, Math.max(reached, start + 1) + gap, to);
            gap = 2 * gap + 16;
        }
        return hauls;
    }

    /** A guess may fail where the real scan does not. So it opens no entity, and has limits that suit its size. */
    private ParserOptions stricter(long size) {
        Limits real = options.limits;
        ParserOptions strict = options.copy();
        strict.limits = new Limits(
                Math.max(real.depth(), 1),
                real.attributes(),
                real.nameBytes(),
                (long) (MOST_EXPANSION * (double) size),
                0,
                (int) Math.min(MOST_HELD * (double) size, LONGEST_TOKEN),
                Math.min(real.tokenBytes(), LONGEST_TOKEN),
                real.documentBytes());
        if (options.external != null) {
            strict.external = (systemId, publicId) -> {
                throw new IOException("only the scan in order opens entities");
            };
        }
        return strict;
    }

    /** Returns the offset of the first {@code <} that is likely to start markup, or {@code to} if none is before that. */
    private static long firstMarkup(Seekable input, long from, long to) throws IOException {
        if (from >= to) {
            return to;
        }
        byte[] block = new byte[(int) Math.min(REACH, to - from)];
        int length;
        for (long offset = from; offset < to && (length = input.fill(offset, block)) > 0; offset += length) {
            for (int p = endOfOpenSection(block, length); p < length; p++) {
                if (block[p] == '<') {
                    return Math.min(offset + p, to);
                }
            }
        }
        return to;
    }

    /** Returns the end of a {@code -->} or <code>]]&gt;</code> that has no opener before it, or 0. */
    private static int endOfOpenSection(byte[] block, int length) {
        for (int p = 0; p < length - 2; p++) {
            byte c = block[p];
            if (c == '<' && block[p + 1] == '!') {
                return 0;
            } else if ((c == '-' || c == ']') && block[p + 1] == c && block[p + 2] == '>') {
                return p + 3;
            }
        }
        return 0;
    }
}
