package dev.brine.xml.pickle.text;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import org.jspecify.annotations.Nullable;

/** Which texts are names in XML, and which names XML gives a meaning of its own. */
public final class NameSyntax {
    /** NameStartChar of XML 1.0 less the colon, as pairs of first and last code point. */
    private static final int[] STARTS = {
        'a', 'z', 'A', 'Z', '_', '_', 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C, 0x200D,
        0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF
    };

    /** What NameChar adds. */
    private static final int[] FOLLOWERS = {'0', '9', '-', '.', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040};

    private NameSyntax() {}

    /** Tells whether a text is an NCName, which has no colon. */
    public static boolean isLocalName(String text) {
        boolean fits = !text.isEmpty();
        for (int i = 0; fits && i < text.length(); ) {
            int c = text.codePointAt(i);
            fits = isLocalNameChar(c, i == 0);
            i += Character.charCount(c);
        }
        return fits;
    }

    public static boolean isLocalNameChar(int c, boolean first) {
        return isIn(STARTS, c) || (!first && isIn(FOLLOWERS, c));
    }

    /** Returns where the longest NCName that ends at {@code end} starts, or {@code end} if there is none. */
    public static int startOfNameBefore(String text, int end) {
        int start = end;
        for (int at = end; at > 0; ) {
            int c = text.codePointBefore(at);
            at -= Character.charCount(c);
            if (isIn(STARTS, c)) {
                start = at;
            } else if (!isIn(FOLLOWERS, c)) {
                break;
            }
        }
        return start;
    }

    /** Returns the prefix that an attribute declares, or null if it is no declaration. Without namespaces, none is. */
    public static @Nullable String declaredPrefix(Name attribute) {
        String local = attribute.local();
        if (attribute.namespace().equals(Namespace.XMLNS)) {
            return local.equals("xmlns") ? "" : local;
        } else if (!attribute.namespace().isEmpty() || attribute.isVerbatim()) {
            return null;
        }
        return local.equals("xmlns") ? "" : local.startsWith("xmlns:") ? local.substring("xmlns:".length()) : null;
    }

    /** Tells whether an attribute has a meaning of its own, so that it never matches by its local name alone. */
    public static boolean isReserved(Name attribute) {
        String namespace = attribute.namespace();
        return namespace.equals(Namespace.XSI) || namespace.equals(Namespace.XML) || namespace.equals(Namespace.XMLNS);
    }

    private static boolean isIn(int[] ranges, int c) {
        for (int i = 0; i < ranges.length; i += 2) {
            if (c >= ranges[i] && c <= ranges[i + 1]) {
                return true;
            }
        }
        return false;
    }
}
