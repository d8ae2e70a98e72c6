package dev.brine.xml.pickle.update;

import dev.brine.xml.Text;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import java.util.List;

/** Changes a text that comments, CDATA sections or elements may have cut into pieces. */
final class TextPatch {
    private TextPatch() {}

    static String joined(List<? extends NodeView> pieces) {
        StringBuilder text = new StringBuilder();
        pieces.forEach(piece -> text.append(valueOf(piece)));
        return text.toString();
    }

    static Text nodeOf(Scalar scalar, String text) {
        return scalar.isCdata && !text.isEmpty() ? Text.cdata(text) : Text.of(text);
    }

    /** Keeps the pieces at either end that the new text has too. There is at least one piece. */
    static void set(ElementPatch patch, List<? extends NodeView> pieces, Scalar wanted) {
        String old = joined(pieces);
        if (Scalars.readsAs(wanted, old, patch.element)) {
            return;
        }
        String text = padded(patch.spell(wanted), old, wanted, patch);
        int first = 0;
        int last = pieces.size() - 1;
        int from = 0;
        int to = text.length();
        while (first < last && text.startsWith(valueOf(pieces.get(first)), from)) {
            from += valueOf(pieces.get(first++)).length();
        }
        while (first < last && endsWith(text, from, to, valueOf(pieces.get(last)))) {
            to -= valueOf(pieces.get(last--)).length();
        }
        int carrier = first;
        while (carrier < last && Blanks.isBlank(valueOf(pieces.get(carrier)))) {
            carrier++;
        }
        for (int i = first; i <= last; i++) {
            if (i == carrier && from < to) {
                patch.edit().setText(pieces.get(i), text.substring(from, to));
            } else {
                patch.edit().remove(pieces.get(i));
            }
        }
    }

    /** White space around a number, say, is layout, and stays. */
    private static String padded(String text, String old, Scalar wanted, ElementPatch patch) {
        String core = Blanks.trim(old);
        if (core.isEmpty() || core.length() == old.length()) {
            return text;
        }
        int start = old.indexOf(core);
        String padded = old.substring(0, start) + text + old.substring(start + core.length());
        return Scalars.readsAs(wanted, padded, patch.element) ? padded : text;
    }

    private static boolean endsWith(String text, int from, int to, String end) {
        return to - end.length() >= from && text.startsWith(end, to - end.length());
    }

    private static String valueOf(NodeView piece) {
        return ((TextView) piece).value();
    }
}
