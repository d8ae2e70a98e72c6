package dev.brine.xml.parser.edit;

import dev.brine.xml.parser.lex.Chars;
import java.util.ArrayList;
import java.util.List;

/**
 * Where the parts of a start tag lie. Unlike the tape, it has the namespace declarations too.
 *
 * @param lastEnd the position after the last attribute, or else after the name
 */
record WrittenTag(int nameEnd, List<WrittenAttribute> attributes, int lastEnd) {
    /** @param spaceStart where the white space before the name starts */
    record WrittenAttribute(int spaceStart, int nameStart, int nameEnd, int valueStart, int valueEnd) {}

    /** Takes apart the well-formed tag whose {@code <} is at {@code start}. */
    static WrittenTag at(SourceText source, int start) {
        int nameEnd = endOfName(source, start + 1);
        List<WrittenAttribute> attributes = new ArrayList<>();
        int end = nameEnd;
        for (int name; (name = source.spaceAfter(end)) > end && endOfName(source, name) > name; ) {
            int afterName = endOfName(source, name);
            int quote = source.spaceAfter(source.spaceAfter(afterName) + 1);
            int afterValue = source.after(quote + 1, source.has(quote, "'") ? "'" : "\"");
            attributes.add(new WrittenAttribute(end, name, afterName, quote + 1, afterValue - 1));
            end = afterValue;
        }
        return new WrittenTag(nameEnd, attributes, end);
    }

    private static int endOfName(SourceText source, int start) {
        int p = start;
        while (p < source.length && !Chars.isSpace(source.bytes[p]) && "=/>".indexOf(source.bytes[p]) < 0) {
            p++;
        }
        return p;
    }
}
