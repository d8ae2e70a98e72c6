package dev.brine.xml.parser.scan;

import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Utf8Runs;
import dev.brine.xml.parser.lex.Words;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * Recognises the usual: plain text, and tags made of names that the grammar has already checked. It never reports an
 * error. At anything else it gives up without a trace, and its caller hands that token to the grammar.
 *
 * <p>It is fast because it calls nothing that the compiler cannot inline. Any real call, however rare, makes HotSpot
 * keep the loop's values on the stack instead of in registers. It also never looks at the limit: its methods start
 * before {@code safe}, which lies {@link ScanState#MARGIN} bytes or more before it.
 */
final class FastLane {
    /** What a method returns when it gives up. No tag ends at position 0. */
    static final int UNKNOWN = 0;

    private FastLane() {}

    /** The hot loop. Reads content for as long as it is usual, but leaves at least {@code depth} elements open. */
    static int knownContent(ScanState scan, int p, int depth) {
        byte[] b = scan.bytes;
        int safe = scan.limit - ScanState.MARGIN;
        Symbol guess = scan.guess();
        while ((p = asciiText(b, p, safe)) < safe) {
            int start = p;
            if (b[p] != '<') {
                p = otherText(scan, b, p, safe);
                if (p == start) {
                    break;
                }
            } else if (b[p + 1] == '/') {
                Symbol element = scan.open.depth > depth ? knownEndTag(scan, b, p) : null;
                if (element == null) {
                    break;
                }
                guess = element.nextSibling;
                p += element.length + 3;
            } else {
                int entry = scan.tape.size;
                Symbol element = knownElementName(scan, b, p + 1, guess);
                if (element == null
                        || (p = restOfTag(scan, b, p + 1 + element.length, safe, entry, element)) == UNKNOWN) {
                    return start;
                }
                // Most elements end after one run of text at most, and never need to come onto the stack.
                boolean empty = b[p - 2] == '/';
                if (empty || ((p = asciiText(b, p, safe)) < safe && isEndTag(b, p, element))) {
                    scan.endEntry(element.elementId, entry, p);
                    guess = element.nextSibling;
                    p += empty ? 0 : element.length + 3;
                } else {
                    scan.openElement(element, entry, start);
                    guess = element.firstChild;
                }
            }
        }
        return p;
    }

    /** Passes text that needs no closer look. It may stop a little after {@code safe}. */
    static int plainText(ScanState scan, byte[] b, int p, int safe) {
        while ((p = asciiText(b, p, safe)) < safe && b[p] != '<') {
            int next = otherText(scan, b, p, safe);
            if (next == p) {
                break;
            }
            p = next;
        }
        return p;
    }

    static int knownStartTag(ScanState scan, byte[] b, int start, int safe) {
        int entry = scan.tape.size;
        Symbol element = knownElementName(scan, b, start + 1, scan.guess());
        if (element == null) {
            return UNKNOWN;
        }
        int end = restOfTag(scan, b, start + 1 + element.length, safe, entry, element);
        if (end != UNKNOWN) {
            scan.openElement(element, entry, start);
        }
        return end;
    }

    /** Passes a line feed, any tabs after it, and then plain ASCII. */
    private static int asciiText(byte[] b, int p, int safe) {
        if (p >= safe) {
            return p;
        }
        int c = b[p];
        if (c == '\n') {
            c = b[++p];
        }
        if (c != '<') {
            long stops;
            long word = Words.at(b, p);
            if (c == '\t') {
                p += Words.first(word ^ ('\t' * Words.ONES));
                word = Words.at(b, p);
            }
            while ((stops = Words.textStops(word)) == 0 && p < safe) {
                p += Words.SIZE;
                word = Words.at(b, p);
            }
            p += Words.first(stops);
        }
        return p;
    }

    /** Passes something harmless at which {@link #asciiText} stops, or returns {@code p}. */
    private static int otherText(ScanState scan, byte[] b, int p, int safe) {
        int c = b[p];
        if (c < 0) {
            scan.textFlags |= Spans.WIDE;
            return Utf8Runs.text(b, p, safe);
        } else if (c == '\r' && b[p + 1] == '\n') {
            scan.textFlags |= Spans.ESCAPED;
            return p + 2;
        } else if (c == '&') {
            scan.textFlags |= Spans.ESCAPED;
            return p + Chars.predefinedLength(Words.at(b, p));
        }
        return (c == ']' && b[p + 1] != ']') || c == '\n' || c == '\t' || c == '=' || c == '\\' ? p + 1 : p;
    }

    static @Nullable Symbol knownEndTag(ScanState scan, byte[] b, int start) {
        int depth = scan.open.depth;
        if (depth <= scan.floor || depth == scan.scopeDepth) {
            return null;
        }
        Symbol element = scan.symbols.symbol(scan.open.name(depth - 1));
        if (!hasName(b, start, element)) {
            return null;
        }
        scan.closeInSameScope(start);
        return element;
    }

    private static boolean isEndTag(byte[] b, int start, Symbol element) {
        return b[start + 1] == '/' && b[start] == '<' && hasName(b, start, element);
    }

    private static boolean hasName(byte[] b, int endTag, Symbol element) {
        return element.startsAt(b, endTag + 2) && b[endTag + 2 + element.length] == '>';
    }

    /** Tries the guess first. The processor can run ahead while it is confirmed, but would have to wait for a hash. */
    private static @Nullable Symbol knownElementName(ScanState scan, byte[] b, int p, Symbol guess) {
        Symbol name = guess;
        if (!name.startsAt(b, p) || !endsElementName(b[p + name.length])) {
            name = scan.symbols.find(b, p);
            if (name == null) {
                return null;
            }
            scan.learn(name);
        }
        return name.isReadyAsElement() && scan.open.hasRoom() ? name : null;
    }

    private static boolean endsElementName(int c) {
        return c == '>' || c == ' ' || c == '\n' || c == '/' || c == '\r';
    }

    private static int restOfTag(ScanState scan, byte[] b, int p, int safe, int entry, Symbol element) {
        int[] ints = scan.tape.ints;
        if (entry > ints.length - Tape.ELEMENT_SIZE) {
            return UNKNOWN;
        } else if (b[p] == '>') {
            ints[entry + Tape.COUNT] = 0;
            scan.tape.size = entry + Tape.ELEMENT_SIZE;
            p++;
        } else if ((p = knownAttributes(scan, b, p, safe, ints, element)) == UNKNOWN) {
            return UNKNOWN;
        }
        ints[entry] = element.elementId;
        ints[entry + Tape.CONTENT_START] = p;
        scan.textFlags = 0;
        return p;
    }

    /** Reads the rest of a start tag. Only if that succeeds does the tape's size move. */
    private static int knownAttributes(ScanState scan, byte[] b, int p, int safe, int[] ints, Symbol element) {
        int entry = scan.tape.size;
        long tag = ++scan.symbols.stamp;
        Symbol previous = null;
        int at = Tape.attribute(entry, 0);
        int count = 0;
        int c = b[p];
        while (c == ' ' || c == '\n' || c == '\t' || c == '\r') {
            if (p >= safe) {
                return UNKNOWN;
            }
            c = b[++p];
            if ((c <= '/' && c >= 0) || c == '>') {
                continue;
            }
            Symbol name = previous == null ? element.firstAttribute : previous.nextAttribute;
            if (!name.startsAt(b, p) || b[p + name.length] != '=') {
                name = learnAttribute(scan, b, p, element, previous);
            }
            if (name == null || name.stamp == tag || !name.isReadyAsAttribute()) {
                return UNKNOWN;
            }
            name.stamp = tag;
            previous = name;
            p = plainValue(b, p + name.length + 1, safe, ints, at, name.attributeId);
            if (p == UNKNOWN) {
                return UNKNOWN;
            }
            at += Tape.ATTRIBUTE_SIZE;
            count++;
            c = b[p];
        }
        if ((c != '>' && (c != '/' || b[++p] != '>'))
                || count > scan.maxAttributes
                || (count > 1 && scan.bindings.hasAliases())) {
            return UNKNOWN;
        }
        ints[entry + Tape.COUNT] = count;
        scan.tape.size = at;
        return p + 1;
    }

    private static @Nullable Symbol learnAttribute(
            ScanState scan, byte[] b, int p, Symbol element, @Nullable Symbol previous) {
        Symbol name = scan.symbols.find(b, p);
        if (name == null || b[p + name.length] != '=') {
            return null;
        } else if (previous == null) {
            element.firstAttribute = name;
        } else {
            previous.nextAttribute = name;
        }
        return name;
    }

    /** Puts a quoted value on the tape, if it has nothing to unescape. */
    private static int plainValue(byte[] b, int start, int safe, int[] ints, int at, int name) {
        int quote = b[start];
        if ((quote != '"' && quote != '\'') || at > ints.length - Tape.ATTRIBUTE_SIZE) {
            return UNKNOWN;
        }
        int head = name;
        int p = start + 1;
        while (p < safe) {
            long stops = Words.valueStops(Words.at(b, p));
            if (stops == 0) {
                p += Words.SIZE;
                continue;
            }
            p += Words.first(stops);
            int c = b[p];
            if (c == quote) {
                ints[at] = head;
                ints[at + Tape.START] = start + 1;
                ints[at + Tape.END] = p;
                return p + 1;
            }
            int next = c > ' ' && c != '&' && c != '<' ? p + 1 : Utf8Runs.wide(b, p, safe);
            if (next == p) {
                break;
            }
            head |= c < 0 ? Spans.WIDE : 0;
            p = next;
        }
        return UNKNOWN;
    }
}
