package dev.brine.examples.pom;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/**
 * The lines in which two files differ, from the first to the last.
 *
 * @param line the number of the first, from 1
 */
record LineDifference(int line, List<String> removed, List<String> added) {
    static LineDifference between(byte[] before, byte[] after) {
        List<String> old = linesOf(before);
        List<String> fresh = linesOf(after);
        int shorter = Math.min(old.size(), fresh.size());
        int head = 0;
        while (head < shorter && old.get(head).equals(fresh.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && old.get(old.size() - 1 - tail).equals(fresh.get(fresh.size() - 1 - tail))) {
            tail++;
        }
        return new LineDifference(
                head + 1, old.subList(head, old.size() - tail), fresh.subList(head, fresh.size() - tail));
    }

    /** A line keeps its end, so that a change of line ends counts too. */
    private static List<String> linesOf(byte[] file) {
        return List.of(new String(file, UTF_8).split("(?<=\n)|(?<=\r)(?!\n)"));
    }
}
