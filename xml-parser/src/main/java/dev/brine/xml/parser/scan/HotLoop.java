package dev.brine.xml.parser.scan;

import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Utf8Runs;
import dev.brine.xml.parser.lex.Words;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.names.TagPiece;
import dev.brine.xml.parser.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The part of {@link FastLane} that reads most of most documents: text and values without references, in tags whose
 * pieces were guessed. At anything else it gives up without a trace.
 *
 * <p>It is fast because it calls nothing that the compiler cannot inline, and stores no reference. Any real call,
 * however rare, makes HotSpot keep the loop's values on the stack instead of in registers.
 */
final class HotLoop {
    /** What a method returns when it gives up. No tag ends at position 0. */
    static final int UNKNOWN = 0;

    /** Characters beyond ASCII are taken one by one only this far into a run. Later on, whole words are quicker. */
    private static final int SHORT_RUN = 64;

    private HotLoop() {}

    /** Reads content for as long as it is usual, but leaves at least {@code depth} elements open. */
    static int content(ScanState scan, byte[] b, int p, int safe, int depth) {
        TagPiece last = scan.lastPiece();
        while ((p = text(scan, b, p, safe)) < safe && b[p] == '<') {
            if (b[p + 1] == '/') {
                Symbol element = scan.open.depth > depth ? endTag(scan, b, p) : null;
                if (element == null) {
                    break;
                }
                last = element.endTag;
                p += last.length;
                continue;
            }
            int start = p;
            int entry = scan.tape.size;
            int outerFlags = scan.textFlags;
            TagPiece first = last.guessAt(b, p);
            Symbol element = first.element;
            if (element == null || (p = startTag(scan, b, p, safe, element, first)) == UNKNOWN) {
                return start;
            }
            // Most elements end after one run of text at most, and never need to come onto the stack.
            boolean empty = b[p - 2] == '/';
            last = element.endTag;
            if (empty || ((p = text(scan, b, p, safe)) < safe && last.startsAt(b, p))) {
                scan.endEntry(element.elementId, entry, p, outerFlags);
                p += empty ? 0 : last.length;
            } else {
                scan.openElement(element, entry, start, outerFlags);
                last = element.content;
            }
        }
        return p;
    }

    /** Passes a line end, any tabs after it, and then plain characters. It may stop a little after {@code safe}. */
    static int text(ScanState scan, byte[] b, int start, int safe) {
        if (start >= safe) {
            return start;
        }
        int p = start;
        int c = b[p];
        if (c == '\r') {
            scan.textFlags |= Spans.ESCAPED;
            c = b[++p];
        }
        if (c == '\n') {
            c = b[++p];
        }
        if (c == '<') {
            return p;
        } else if (c == '\t') {
            p += Words.first(Words.at(b, p) ^ ('\t' * Words.ONES));
        }
        while (p < safe) {
            long stops = Words.textStops(Words.at(b, p));
            if (stops == 0) {
                p += Words.SIZE;
                continue;
            }
            p += Words.first(stops);
            int next = b[p] < 0 && p - start < SHORT_RUN ? Utf8Runs.wide(b, p, safe) : p;
            if (next == p) {
                break;
            }
            scan.textFlags |= Spans.WIDE;
            p = next;
        }
        return p;
    }

    /** Closes the innermost element and returns it, if its end tag stands here. */
    static @Nullable Symbol endTag(ScanState scan, byte[] b, int start) {
        int depth = scan.open.depth;
        if (depth <= scan.floor || depth == scan.scopeDepth) {
            return null;
        }
        Symbol element = scan.symbols.symbol(scan.open.name(depth - 1));
        if (!element.endTag.startsAt(b, start)) {
            return null;
        }
        scan.closeInSameScope(start);
        return element;
    }

    /** Puts a start tag on the tape, given its first piece. Only if that succeeds does the tape's size move. */
    static int startTag(ScanState scan, byte[] b, int start, int safe, Symbol element, TagPiece first) {
        if (!element.isReadyAsElement()) {
            return UNKNOWN;
        }
        int p = start + first.length;
        return first.attribute == null ? takeElement(scan, element, 0, p) : attributes(scan, b, p, safe, first);
    }

    /** Reads the rest of a start tag, from its first value on. */
    private static int attributes(ScanState scan, byte[] b, int p, int safe, TagPiece first) {
        long tag = ++scan.symbols.stamp;
        int at = Tape.attribute(scan.tape.size, 0);
        TagPiece piece = first;
        for (Symbol name = first.attribute; name != null; name = piece.attribute) {
            if (!takeAttribute(scan, name, tag, at) || (p = value(scan, b, p, safe, at)) == UNKNOWN) {
                return UNKNOWN;
            }
            at += Tape.ATTRIBUTE_SIZE;
            piece = piece.guessAt(b, p);
            p += piece.length;
        }
        Symbol element = piece.element;
        int count = (at - Tape.attribute(scan.tape.size, 0)) / Tape.ATTRIBUTE_SIZE;
        return element != null && allowsAttributes(scan, count) ? takeElement(scan, element, count, p) : UNKNOWN;
    }

    /** Tells whether the attributes just put on the tape are sure to be within the limit, and all different. */
    static boolean allowsAttributes(ScanState scan, int count) {
        int prefixed = 0;
        if (scan.bindings.hasAliases()) {
            // Only attributes with prefixes can be the same though they are spelled differently.
            for (int i = 0; i < count; i++) {
                int id = scan.tape.ints[Tape.attribute(scan.tape.size, i)] & Tape.NUMBER;
                prefixed += scan.symbols.symbol(id).hasPrefix() ? 1 : 0;
            }
        }
        return prefixed <= 1 && count <= scan.maxAttributes;
    }

    /** Starts an attribute's entry at {@code at}, if its name is ready and new in this tag. */
    static boolean takeAttribute(ScanState scan, Symbol name, long tag, int at) {
        int[] ints = scan.tape.ints;
        if (name.stamp == tag || !name.isReadyAsAttribute() || at > ints.length - Tape.ATTRIBUTE_SIZE) {
            return false;
        }
        name.stamp = tag;
        ints[at] = name.attributeId;
        return true;
    }

    /** Writes the entry of a ready element whose attributes are on the tape, and returns its tag's {@code end}. */
    static int takeElement(ScanState scan, Symbol element, int count, int end) {
        int entry = scan.tape.size;
        int[] ints = scan.tape.ints;
        if (!scan.open.hasRoom() || entry > ints.length - Tape.ELEMENT_SIZE) {
            return UNKNOWN;
        }
        ints[entry] = element.elementId;
        ints[entry + Tape.COUNT] = count;
        ints[entry + Tape.CONTENT_START] = end;
        scan.tape.size = Tape.attribute(entry, count);
        scan.textFlags = 0;
        return end;
    }

    /** Puts a value on the tape, from after its opening quote, if it has nothing to unescape. */
    private static int value(ScanState scan, byte[] b, int start, int safe, int at) {
        int[] ints = scan.tape.ints;
        int p = start;
        while (p < safe) {
            long stops = Words.valueStops(Words.at(b, p));
            if (stops == 0) {
                p += Words.SIZE;
                continue;
            }
            p += Words.first(stops);
            if (b[p] == b[start - 1]) {
                ints[at + Tape.START] = start;
                ints[at + Tape.END] = p;
                return p + 1;
            }
            int next = p - start < SHORT_RUN ? Utf8Runs.wide(b, p, safe) : p;
            if (next == p) {
                break;
            }
            ints[at] |= Spans.WIDE;
            p = next;
        }
        return UNKNOWN;
    }
}
