package dev.brine.xml.parser.tape;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Name;
import dev.brine.xml.parser.dtd.AttributeRules;
import dev.brine.xml.parser.input.LineIndex;
import dev.brine.xml.parser.input.Window;
import dev.brine.xml.parser.names.PrefixScope;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A document, or one element of a stream, after its scan. Nothing here changes any more.
 *
 * @param names the names by id
 * @param segment the bytes that the root element lies in
 * @param root the root element's entry
 * @param around the namespaces that the root's ancestors declare
 * @param hasUnresolved whether any content refers to an entity that is not resolved
 * @param converted what the input was, for the editor; null if the segment is exactly its bytes, or in a stream
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; the array is shared with the symbol table.
public record Scanned(
        Tape tape,
        Name[] names,
        Segment segment,
        int root,
        LineIndex lines,
        PrefixScope around,
        boolean hasUnresolved,
        Prolog prolog,
        @Nullable Window converted) {
    /** Returns an element that was scanned on a guess, with what only the scan in order knows. */
    public Scanned placed(LineIndex realLines, Prolog realProlog) {
        return new Scanned(tape, names, segment, root, realLines, around, hasUnresolved, realProlog, converted);
    }

    /**
     * What came before the root.
     *
     * @param doctypePosition how many comments and instructions stand before the DOCTYPE
     * @param unexpanded the declared entities that the user has asked not to expand
     * @param rules the declared attributes, by the name of their element
     */
    public record Prolog(
            @Nullable Declaration declaration,
            @Nullable Doctype doctype,
            int doctypePosition,
            Set<String> unexpanded,
            Map<String, AttributeRules> rules) {
        public static Prolog none() {
            return new Prolog(null, null, 0, Set.of(), Map.of());
        }
    }
}
