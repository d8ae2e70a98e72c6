package dev.brine.xml.parser.scan;

import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.lex.Settings;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.lex.Utf8Runs;
import dev.brine.xml.parser.lex.Words;
import dev.brine.xml.parser.names.Symbol;
import dev.brine.xml.parser.tape.Tape;
import org.jspecify.annotations.Nullable;

/**
 * The layer of the scanner that recognises the usual: plain text, and tags made of names that the grammar has already
 * checked. It never reports an error. On meeting anything else it gives up without a trace, and the layers below read
 * that token. Its methods start before {@code safe}, which lies {@link #MARGIN} bytes or more before the limit.
 *
 * <p>It exists because it calls nothing that the compiler cannot inline. Any real call, however rare, makes HotSpot
 * keep the loop's values on the stack instead of in registers.
 */
abstract class FastLane extends TagScanner {
    /** What a method returns when it gives up. No tag ends at position 0. */
    static final int UNKNOWN = 0;

    FastLane(Settings settings, int tapeCapacity) {
        super(settings, tapeCapacity);
    }

    /** Reads content for as long as it is usual and leaves {@code depth} elements open. This is the hot loop. */
    final int knownContent(int p, int depth) {
        byte[] b = bytes;
        int safe = limit - MARGIN;
        Symbol guess = guess();
        while ((p = asciiText(b, p, safe)) < safe) {
            int start = p;
            if (b[p] != '<') {
                p = otherText(b, p, safe);
                if (p == start) {
                    break;
                }
            } else if (b[p + 1] == '/') {
                Symbol element = open.depth > depth ? knownEndTag(b, p) : null;
                if (element == null) {
                    break;
                }
                guess = element.nextSibling;
                p += element.length + 3;
            } else {
                int entry = tape.size;
                Symbol element = knownElementName(b, p + 1, guess);
                if (element == null || (p = restOfTag(b, p + 1 + element.length, safe, entry, element)) == UNKNOWN) {
                    return start;
                }
                // Most elements end after one run of text at most, and never need to come onto the stack.
                boolean empty = b[p - 2] == '/';
                if (empty || ((p = asciiText(b, p, safe)) < safe && isEndTag(b, p, element))) {
                    ended(element.elementId, entry, p);
                    guess = element.nextSibling;
                    p += empty ? 0 : element.length + 3;
                } else {
                    opened(element, entry, start);
                    guess = element.firstChild;
                }
            }
        }
        return p;
    }

    /** Passes text that needs no closer look. It may stop a little after {@code safe}. */
    final int plainText(byte[] b, int p, int safe) {
        while ((p = asciiText(b, p, safe)) < safe && b[p] != '<') {
            int next = otherText(b, p, safe);
            if (next == p) {
                break;
            }
            p = next;
        }
        return p;
    }

    final int knownStartTag(byte[] b, int start, int safe) {
        int entry = tape.size;
        Symbol element = knownElementName(b, start + 1, guess());
        if (element == null) {
            return UNKNOWN;
        }
        int end = restOfTag(b, start + 1 + element.length, safe, entry, element);
        if (end != UNKNOWN) {
            opened(element, entry, start);
        }
        return end;
    }

    /** Passes an indent and a line of ASCII. */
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
    private int otherText(byte[] b, int p, int safe) {
        int c = b[p];
        if (c < 0) {
            textFlags |= Spans.WIDE;
            return Utf8Runs.text(b, p, safe);
        } else if (c == '\r' && b[p + 1] == '\n') {
            textFlags |= Spans.ESCAPED;
            return p + 2;
        } else if (c == '&') {
            textFlags |= Spans.ESCAPED;
            return p + Chars.predefinedLength(Words.at(b, p));
        }
        return (c == ']' && b[p + 1] != ']') || c == '\n' || c == '\t' || c == '=' || c == '\\' ? p + 1 : p;
    }

    final @Nullable Symbol knownEndTag(byte[] b, int start) {
        int depth = open.depth;
        if (depth <= floor || depth == scopeDepth) {
            return null;
        }
        Symbol element = symbols.symbol(open.name(depth - 1));
        if (!hasName(b, start, element)) {
            return null;
        }
        closed(start);
        return element;
    }

    private static boolean isEndTag(byte[] b, int start, Symbol element) {
        return b[start + 1] == '/' && b[start] == '<' && hasName(b, start, element);
    }

    private static boolean hasName(byte[] b, int endTag, Symbol element) {
        return element.startsAt(b, endTag + 2) && b[endTag + 2 + element.length] == '>';
    }

    /** Tries the guess first: confirming it does not hold up the processor, as hashing would. */
    private @Nullable Symbol knownElementName(byte[] b, int p, Symbol guess) {
        Symbol name = guess;
        if (!name.startsAt(b, p) || !endsElementName(b[p + name.length])) {
            name = symbols.find(b, p);
            if (name == null) {
                return null;
            }
            learn(name);
        }
        return name.isReadyAsElement() && open.hasRoom() ? name : null;
    }

    private static boolean endsElementName(int c) {
        return c == '>' || c == ' ' || c == '\n' || c == '/' || c == '\r';
    }

    private int restOfTag(byte[] b, int p, int safe, int entry, Symbol element) {
        int[] ints = tape.ints;
        if (entry > ints.length - Tape.ELEMENT_SIZE) {
            return UNKNOWN;
        } else if (b[p] == '>') {
            ints[entry + Tape.COUNT] = 0;
            tape.size = entry + Tape.ELEMENT_SIZE;
            p++;
        } else if ((p = knownAttributes(b, p, safe, ints, element)) == UNKNOWN) {
            return UNKNOWN;
        }
        ints[entry] = element.elementId;
        ints[entry + Tape.CONTENT_START] = p;
        textFlags = 0;
        return p;
    }

    /** Reads the rest of a start tag. Only if that succeeds does the tape's size move. */
    private int knownAttributes(byte[] b, int p, int safe, int[] ints, Symbol element) {
        int entry = tape.size;
        long tag = ++symbols.stamp;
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
                name = learnAttribute(b, p, element, previous);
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
                || count > maxAttributes
                || (count > 1 && bindings.hasAliases())) {
            return UNKNOWN;
        }
        ints[entry + Tape.COUNT] = count;
        tape.size = at;
        return p + 1;
    }

    private @Nullable Symbol learnAttribute(byte[] b, int p, Symbol element, @Nullable Symbol previous) {
        Symbol name = symbols.find(b, p);
        if (name == null || b[p + name.length] != '=') {
            return null;
        } else if (previous == null) {
            element.firstAttribute = name;
        } else {
            previous.nextAttribute = name;
        }
        return name;
    }

    /** Reads a quoted value with nothing to unescape onto the tape. */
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
