package dev.brine.xml.parser.edit;

import java.util.Arrays;
import java.util.stream.IntStream;

/** How a document quotes its values and closes its empty tags, from place to place. */
final class TagHabits {
    private final SourceText source;

    /** For each tag that has attributes, where its last quote stands. */
    private final int[] quotes;

    /** Where the slash of each empty tag stands. */
    private final int[] slashes;

    TagHabits(SourceText source, int rootStart) {
        this.source = source;
        IntStream.Builder quotesFound = IntStream.builder();
        IntStream.Builder slashesFound = IntStream.builder();
        for (int p = rootStart + 1; p < source.length; p = source.after(p, "<")) {
            if (source.has(p, "!") || source.has(p, "?")) {
                p = source.has(p, "!--")
                        ? source.after(p + 3, "-->")
                        : source.after(p, source.has(p, "?") ? "?>" : "]]>");
            } else if (!source.has(p, "/")) {
                WrittenTag tag = WrittenTag.at(source, p - 1);
                if (!tag.attributes().isEmpty()) {
                    quotesFound.add(tag.lastEnd() - 1);
                }
                p = source.spaceAfter(tag.lastEnd());
                if (source.has(p, "/")) {
                    slashesFound.add(p);
                }
            }
        }
        quotes = quotesFound.build().toArray();
        slashes = slashesFound.build().toArray();
    }

    /** Returns the quote of the nearest tag that has one, or else that of the declaration. */
    char quoteNear(int position) {
        if (quotes.length > 0) {
            return (char) source.bytes[nearest(quotes, position)];
        }
        return source.has(source.spaceAfter(source.start), "<?xml version='") ? '\'' : '"';
    }

    String emptyTagEndNear(int position) {
        return slashes.length > 0 && source.bytes[nearest(slashes, position) - 1] == ' ' ? " />" : "/>";
    }

    private static int nearest(int[] sorted, int position) {
        int found = Arrays.binarySearch(sorted, position);
        int next = Math.min(found < 0 ? -found - 1 : found, sorted.length - 1);
        int previous = Math.max(next - 1, 0);
        return position - sorted[previous] <= sorted[next] - position ? sorted[previous] : sorted[next];
    }
}
