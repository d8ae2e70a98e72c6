package dev.brine.benchmarks.input;

import java.util.ArrayList;
import java.util.List;

/** One HTML page of the handbook. It has at least one paragraph. */
record Section(String title, List<Paragraph> paragraphs) {
    /** Cuts the section into pieces of at most so many paragraphs. */
    List<List<Paragraph>> pieces(int size) {
        List<List<Paragraph>> pieces = new ArrayList<>();
        for (int from = 0; from < paragraphs.size(); from += size) {
            pieces.add(paragraphs.subList(from, Math.min(from + size, paragraphs.size())));
        }
        return pieces;
    }
}
