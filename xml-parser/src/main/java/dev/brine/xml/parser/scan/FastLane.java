package dev.brine.xml.parser.scan;

import dev.brine.xml.parser.lex.CharacterRun;
import dev.brine.xml.parser.lex.Words;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.names.TagPiece;
import dev.brine.xml.parser.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the usual: characters that are sure to be good, and tags made of names that the grammar has already
 * checked. It never reports an error. At anything else it gives up without a trace, and its caller hands that token to
 * the grammar.
 *
 * <p>{@link HotLoop} reads what it can, and the methods here read one token where that stops. Neither looks at the
 * limit: their methods start before {@code safe}, which lies {@link ScanState#MARGIN} bytes or more before it.
 */
final class FastLane {
    /** What a method returns when it gives up. */
    static final int UNKNOWN = HotLoop.UNKNOWN;

    private static final int COMMENT_OPENER = (int) Words.of("<!--");
    private static final int COMMENT_CLOSER = (int) Words.of("-->");
    private static final long CDATA_OPENER = Words.of("<![CDATA");
    private static final int CDATA_CLOSER = (int) Words.of("]]>");

    private FastLane() {}

    /** Reads content for as long as it is usual, but leaves at least {@code depth} elements open. */
    static int knownContent(ScanState scan, int p, int depth) {
        byte[] b = scan.bytes;
        int safe = scan.limit - ScanState.MARGIN;
        while ((p = HotLoop.content(scan, b, p, safe, depth)) < safe) {
            int next;
            if (b[p] != '<') {
                next = richText(scan, b, p, safe);
            } else if (b[p + 1] == '/') {
                break;
            } else if (b[p + 1] == '!') {
                next = section(scan, b, p, safe);
            } else if ((next = anyStartTag(scan, b, p, safe)) != UNKNOWN && scan.isEmptyTag(next)) {
                scan.closeInSameScope(next);
            }
            if (next <= p) {
                break;
            }
            p = next;
        }
        return p;
    }

    /**
     * Passes text that is sure to be good. It may stop a little after {@code safe}, and then inside a CRLF or a
     * reference, whose rest is plain text.
     */
    static int plainText(ScanState scan, byte[] b, int start, int safe) {
        int p = HotLoop.text(scan, b, start, safe);
        return p < safe && b[p] != '<' ? richText(scan, b, p, safe) : p;
    }

    /** Reads a start tag and opens its element. */
    static int knownStartTag(ScanState scan, byte[] b, int start, int safe) {
        int entry = scan.tape.size;
        int outerFlags = scan.textFlags;
        TagPiece first = scan.lastPiece().guessAt(b, start);
        Symbol element = first.element;
        int end = element == null ? UNKNOWN : HotLoop.startTag(scan, b, start, safe, element, first);
        if (element == null || end == UNKNOWN) {
            return anyStartTag(scan, b, start, safe);
        }
        scan.openElement(element, entry, start, outerFlags);
        return end;
    }

    static @Nullable Symbol knownEndTag(ScanState scan, byte[] b, int start) {
        return HotLoop.endTag(scan, b, start);
    }

    private static int richText(ScanState scan, byte[] b, int start, int safe) {
        long passed = CharacterRun.TEXT.pass(b, start, safe);
        scan.textFlags |= CharacterRun.flags(passed);
        int p = CharacterRun.end(passed);
        // The grammar must see any "]]>" from its start.
        while (b[p] != '<' && p > start && b[p - 1] == ']') {
            p--;
        }
        return p;
    }

    /** Puts a comment or a CDATA section on the tape. */
    private static int section(ScanState scan, byte[] b, int start, int safe) {
        long opener = Words.at(b, start);
        boolean isComment = (int) opener == COMMENT_OPENER;
        int entry = scan.tape.size;
        int[] ints = scan.tape.ints;
        if (!(isComment || (opener == CDATA_OPENER && b[start + Words.SIZE] == '['))
                || entry > ints.length - Tape.OTHER_SIZE) {
            return UNKNOWN;
        }
        CharacterRun run = isComment ? CharacterRun.COMMENT : CharacterRun.CDATA;
        long passed = run.pass(b, start + (isComment ? "<!--".length() : "<![CDATA[".length()), safe);
        int end = CharacterRun.end(passed);
        if (((int) Words.at(b, end) & 0xFFFFFF) != (isComment ? COMMENT_CLOSER : CDATA_CLOSER)) {
            return UNKNOWN;
        }
        scan.textFlags |= isComment ? 0 : CharacterRun.flags(passed);
        ints[entry] = isComment ? Tape.COMMENT : Tape.CDATA;
        ints[entry + Tape.START] = start;
        ints[entry + Tape.END] = end + 3;
        scan.tape.size = entry + Tape.OTHER_SIZE;
        return end + 3;
    }

    /** Reads a start tag whose pieces must be looked up or whose values need a closer look, and opens its element. */
    private static int anyStartTag(ScanState scan, byte[] b, int start, int safe) {
        int entry = scan.tape.size;
        int outerFlags = scan.textFlags;
        long tag = ++scan.symbols.stamp;
        TagPiece piece = scan.symbols.findPiece(b, start, safe, null, scan.lastPiece());
        Symbol element = piece.element;
        if (element == null || !element.isReadyAsElement()) {
            return UNKNOWN;
        }
        int p = start + piece.length;
        int count = 0;
        for (Symbol name = piece.attribute; name != null; name = piece.attribute) {
            int at = Tape.attribute(entry, count++);
            if (!HotLoop.takeAttribute(scan, name, tag, at) || (p = anyValue(scan, p, safe, at)) == UNKNOWN) {
                return UNKNOWN;
            }
            piece = scan.symbols.findPiece(b, p, safe, element, piece);
            p += piece.length;
        }
        if (piece.element == null
                || !HotLoop.allowsAttributes(scan, count)
                || HotLoop.takeElement(scan, element, count, p) == UNKNOWN) {
            return UNKNOWN;
        }
        scan.openElement(element, entry, start, outerFlags);
        return p;
    }

    /** Puts a value on the tape, from after its opening quote, unless it refers to a declared entity. */
    private static int anyValue(ScanState scan, int start, int safe, int at) {
        if (start >= safe) {
            return UNKNOWN;
        }
        byte[] b = scan.bytes;
        int[] ints = scan.tape.ints;
        int quote = b[start - 1];
        int p = start;
        long stops;
        while ((stops = Words.valueStops(Words.at(b, p))) == 0 && p < safe) {
            p += Words.SIZE;
        }
        p += Words.first(stops);
        if (b[p] != quote) {
            long passed = (quote == '"' ? CharacterRun.IN_QUOTES : CharacterRun.IN_APOSTROPHES).pass(b, p, safe);
            ints[at] |= CharacterRun.flags(passed);
            p = CharacterRun.end(passed);
        }
        ints[at + Tape.START] = start;
        ints[at + Tape.END] = p;
        return b[p] == quote ? p + 1 : UNKNOWN;
    }
}
