package dev.brine.xml.pickle.text;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import java.util.ArrayList;
import java.util.List;

/** Names and lists as messages show them. Input can be of any length, so they are cut short. */
public final class Wording {
    private static final int MOST_CHOICES = 20;
    private static final int MOST_CHARS_IN_CHOICES = 300;
    private static final int MOST_CHARS_IN_NAME = 120;

    private Wording() {}

    public static String element(Name name) {
        return "<" + name(name) + ">";
    }

    /** An attribute of XML's own, such as {@code xsi:nil}, is best known by its prefix. */
    public static String attribute(Name name) {
        boolean wellKnown = NameSyntax.isReserved(name);
        return "@" + (wellKnown && !name.prefix().isEmpty() ? brief(name.qualified()) : name(name));
    }

    public static String name(Name name) {
        return name.namespace().isEmpty()
                ? brief(name.toString())
                : "{" + brief(name.namespace()) + "}" + brief(name.local());
    }

    /** Returns the last step of a path. The first sibling of a name has no position. */
    public static String step(Name name, int position) {
        return "/" + name.qualified() + (position > 1 ? "[" + position + "]" : "");
    }

    public static String brief(String name) {
        return oneLine(name, MOST_CHARS_IN_NAME);
    }

    /** Cuts text short, and spells out what would break the line. */
    static String oneLine(String text, int mostChars) {
        StringBuilder line = new StringBuilder();
        int at = 0;
        while (at < text.length() && line.length() < mostChars) {
            int c = text.codePointAt(at);
            at += Character.charCount(c);
            if (Character.isISOControl(c) || c == 0x2028 || c == 0x2029) {
                String quoted = XmlException.quote(Character.toString(c));
                line.append(quoted, 1, quoted.length() - 1);
            } else {
                line.appendCodePoint(c);
            }
        }
        return line + (at < text.length() ? "..." : "");
    }

    /** Does as {@link #oneOf} with each choice in quotes. */
    public static String oneOfQuoted(List<String> choices) {
        List<String> quoted = new ArrayList<>(choices);
        for (int i = 0; i < Math.min(quoted.size(), MOST_CHOICES); i++) {
            quoted.set(i, XmlException.quote(quoted.get(i)));
        }
        return oneOf(quoted);
    }

    /** Returns "a", "a or b", "a, b or c" and so on. */
    public static String oneOf(List<String> choices) {
        int count = choices.size();
        if (count <= 1) {
            return count == 0 ? "nothing" : choices.get(0);
        }
        int shown = 1;
        int chars = choices.get(0).length();
        while (shown < Math.min(count, MOST_CHOICES)
                && chars + choices.get(shown).length() <= MOST_CHARS_IN_CHOICES) {
            chars += choices.get(shown++).length();
        }
        return shown < count
                ? String.join(", ", choices.subList(0, shown)) + " or " + (count - shown) + " more"
                : String.join(", ", choices.subList(0, count - 1)) + " or " + choices.get(count - 1);
    }
}
