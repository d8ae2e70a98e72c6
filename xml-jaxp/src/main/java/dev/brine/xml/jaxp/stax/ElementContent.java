package dev.brine.xml.jaxp.stax;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Follows which open elements are declared to hold only elements, so that white space in them is ignorable. */
final class ElementContent {
    /** Comments, instructions and literals are matched only to pass them. The parser has checked the subset. */
    private static final Pattern DECLARATION = Pattern.compile(
            "<!--.*?-->|<\\?.*?\\?>|\"[^\"]*\"|'[^']*'|<!ELEMENT\\s++(\\S++)\\s++\\(\\s*+(?!#)", Pattern.DOTALL);

    private final Set<String> names = new HashSet<>();
    private final BitSet byDepth = new BitSet();
    private int depth;

    ElementContent(String internalSubset) {
        Matcher declaration = DECLARATION.matcher(internalSubset);
        while (declaration.find()) {
            if (declaration.group(1) != null) {
                names.add(declaration.group(1));
            }
        }
    }

    void enter(String qualifiedName) {
        byDepth.set(++depth, names.contains(qualifiedName));
    }

    void leave() {
        if (--depth == 0) {
            // Any further root is a document of its own.
            names.clear();
        }
    }

    boolean holdsOnlyElements() {
        return byDepth.get(depth);
    }
}
