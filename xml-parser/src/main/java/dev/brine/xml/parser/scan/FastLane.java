package dev.brine.xml.parser.scan;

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
 * that token.
 *
 * <p>It exists because it calls nothing that the compiler cannot inline. Any real call, however rare, makes HotSpot
 * keep the loop's values on the stack instead of in registers.
 */
abstract class FastLane extends TagScanner {
    /** What a method returns when it gives up. No tag ends at position 0. */
    static final int UNKNOWN = 0;

    /** The lane keeps this far from the limit, so that a name and what follows it can be read without a check. */
    static final int MARGIN = Symbol.QUICK + Words.SIZE;

    FastLane(Settings settings, int tapeCapacity) {
        super(settings, tapeCapacity);
    }

    /** Reads content for as long as it is usual and leaves {@code depth} elements open. This is the hot loop. */
    final int knownContent(int p, int depth) {
        byte[] b = bytes;
        int safe = limit - MARGIN;
        while (true) {
            p = plainText(b, p, safe);
            if (p >= safe || b[p] != '<') {
                return p;
            }
            int end = b[p + 1] != '/' ? knownElement(b, p, safe) : open.depth > depth ? knownEndTag(p) : UNKNOWN;
            if (end == UNKNOWN) {
                return p;
            }
            p = end;
        }
    }

    /** Reads a start tag and the text after it. Most elements end right there, and never come onto the stack. */
    private int knownElement(byte[] b, int start, int safe) {
        int entry = tape.size;
        Symbol element = knownElementName(b, start);
        int content = element == null ? UNKNOWN : restOfTag(b, start + 1 + element.length, entry, element);
        if (element == null || content == UNKNOWN) {
            return UNKNOWN;
        }
        textFlags = 0;
        int contentEnd = content;
        int end = content;
        if (b[content - 2] != '/') {
            contentEnd = plainText(b, content, safe);
            end = contentEnd + 3 + element.length;
            if (contentEnd >= safe
                    || b[contentEnd + 1] != '/'
                    || b[contentEnd] != '<'
                    || !closes(b, contentEnd, element)) {
                opened(element, entry, start);
                return contentEnd;
            }
        }
        ended(element.elementId, entry, contentEnd);
        return end;
    }

    /** Passes text that needs no closer look, and stops at or a little after {@code safe} at the latest. */
    final int plainText(byte[] b, int p, int safe) {
        while (p < safe) {
            int c = b[p];
            if (c == '<') {
                break;
            } else if (c == '\n') {
                p = indentation(b, p + 1, safe);
            } else if (c < 0) {
                int next = Utf8Runs.text(b, p, safe);
                if (next == p) {
                    break;
                }
                textFlags |= Spans.WIDE;
                p = next;
            } else {
                long stops = Words.textStops(Words.at(b, p));
                if ((stops & 0x80) == 0) {
                    while (stops == 0 && (p += Words.SIZE) < safe) {
                        stops = Words.textStops(Words.at(b, p));
                    }
                    p += stops == 0 ? 0 : Words.first(stops);
                } else if (c == '\r' && b[p + 1] == '\n') {
                    textFlags |= Spans.ESCAPED;
                    p = indentation(b, p + 2, safe);
                } else if (c == '\t' || c == '=' || c == '\\') {
                    p++;
                } else {
                    break;
                }
            }
        }
        return p;
    }

    /** Passes a run of spaces or of tabs. */
    private static int indentation(byte[] b, int p, int safe) {
        int c = b[p];
        if (c == ' ' || c == '\t') {
            long blanks = c * Words.ONES;
            long others;
            while ((others = Words.at(b, p) ^ blanks) == 0 && p < safe) {
                p += Words.SIZE;
            }
            p += others == 0 ? 0 : Words.first(others);
        }
        return p;
    }

    final int knownEndTag(int start) {
        int depth = open.depth;
        if (start >= limit - MARGIN || depth <= floor || depth == scopeDepth) {
            return UNKNOWN;
        }
        Symbol element = symbols.symbol(open.name(depth - 1));
        if (!closes(bytes, start, element)) {
            return UNKNOWN;
        }
        closed(start);
        return start + 3 + element.length;
    }

    private static boolean closes(byte[] b, int start, Symbol element) {
        return element.startsAt(b, start + 2) && b[start + 2 + element.length] == '>';
    }

    final int knownStartTag(int start) {
        byte[] b = bytes;
        int entry = tape.size;
        Symbol element = start < limit - MARGIN ? knownElementName(b, start) : null;
        int end = element == null ? UNKNOWN : restOfTag(b, start + 1 + element.length, entry, element);
        if (element != null && end != UNKNOWN) {
            opened(element, entry, start);
            textFlags = 0;
        }
        return end;
    }

    private @Nullable Symbol knownElementName(byte[] b, int start) {
        Symbol name = symbols.guess(context);
        if (!name.startsAt(b, start + 1) || !endsElementName(b[start + 1 + name.length])) {
            name = lookUp(b, start + 1, context);
        }
        return name != null && name.isReadyAsElement() && open.hasRoom() ? name : null;
    }

    private int restOfTag(byte[] b, int p, int entry, Symbol element) {
        int[] ints = tape.ints;
        if (entry > ints.length - Tape.ELEMENT_SIZE) {
            return UNKNOWN;
        }
        if (b[p] == '>') {
            ints[entry + Tape.COUNT] = 0;
            tape.size = entry + Tape.ELEMENT_SIZE;
            p++;
        } else if ((p = knownAttributes(b, p, entry, element.elementId)) == UNKNOWN) {
            return UNKNOWN;
        }
        ints[entry] = element.elementId;
        ints[entry + Tape.CONTENT_START] = p;
        return p;
    }

    /** Reads the rest of a start tag. Only if that succeeds does the tape's size move. */
    private int knownAttributes(byte[] b, int p, int entry, int element) {
        int safe = limit - MARGIN;
        int[] ints = tape.ints;
        long tag = symbols.nextStamp();
        int previous = Contexts.firstAttribute(element);
        int at = Tape.attribute(entry, 0);
        int count = 0;
        int c = b[p];
        while (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
            if (p >= safe) {
                return UNKNOWN;
            }
            c = b[++p];
            if ((c <= '/' && c >= 0) || c == '>') {
                continue;
            }
            Symbol name = symbols.guess(previous);
            if (!name.startsAt(b, p) || b[p + name.length] != '=') {
                name = lookUp(b, p, previous);
            }
            if (name == null
                    || name.stamp == tag
                    || !name.isReadyAsAttribute()
                    || at > ints.length - Tape.ATTRIBUTE_SIZE) {
                return UNKNOWN;
            }
            name.stamp = tag;
            previous = Contexts.nextAttribute(element, name.attributeId);
            p = plainValue(b, p + name.length, safe, ints, at, name.attributeId);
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

    /** Reads an equals sign and a quoted value with nothing to unescape, onto the tape. */
    private static int plainValue(byte[] b, int equals, int safe, int[] ints, int at, int name) {
        int quote = b[equals + 1];
        if (b[equals] != '=' || (quote != '"' && quote != '\'')) {
            return UNKNOWN;
        }
        int head = name;
        int p = equals + 2;
        while (p < safe) {
            long stops = Words.valueStops(Words.at(b, p));
            if (stops == 0) {
                p += Words.SIZE;
                continue;
            }
            p += Words.first(stops);
            if (b[p] == quote) {
                ints[at] = head;
                ints[at + Tape.START] = equals + 2;
                ints[at + Tape.END] = p;
                return p + 1;
            }
            if (b[p] > ' ' && b[p] != '&' && b[p] != '<') {
                p++;
                continue;
            }
            int next = Utf8Runs.wide(b, p, safe);
            if (next == p) {
                break;
            }
            head |= Spans.WIDE;
            p = next;
        }
        return UNKNOWN;
    }

    private @Nullable Symbol lookUp(byte[] b, int p, int context) {
        Symbol name = symbols.findShort(b, p);
        if (name != null) {
            symbols.learn(context, name);
        }
        return name;
    }

    private static boolean endsElementName(int c) {
        return c == '>' || c == ' ' || c == '\n' || c == '/' || c == '\r';
    }
}
