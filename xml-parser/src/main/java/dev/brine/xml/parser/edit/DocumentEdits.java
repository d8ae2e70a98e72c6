package dev.brine.xml.parser.edit;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All edits of one document, and what they share. */
public final class DocumentEdits {
    final SourceText source;
    final EditEscapes escapes;
    final boolean hasNamespaces;

    /** The starts of the nodes that are removed or replaced. */
    final Set<Integer> dropped = new HashSet<>();

    /** The starts of the elements that have an edit in them, at any depth. */
    final Set<Integer> touched = new HashSet<>();

    final List<EditedElement> elements = new ArrayList<>();

    /** Counts the edits of which only a parser can tell whether they leave the document well-formed. */
    int doubts;

    private final OriginalBytes original;
    private final int rootStart;
    private @Nullable TagHabits habits;

    public DocumentEdits(OriginalBytes original, int rootStart, boolean hasNamespaces, boolean isVersion11) {
        this.original = original;
        this.source = original.source;
        this.escapes = new EditEscapes(original.repertoire, isVersion11);
        this.rootStart = rootStart;
        this.hasNamespaces = hasNamespaces;
    }

    public int doubts() {
        return doubts;
    }

    public byte[] toBytes() {
        return original.bytesOf(stretches());
    }

    public String toText() {
        return original.textOf(stretches());
    }

    TagHabits habits() {
        if (habits == null) {
            habits = new TagHabits(source, rootStart);
        }
        return habits;
    }

    /**
     * Checks a name, and returns it with the prefix that it is written with.
     *
     * @param declaring takes a declaration, if the namespace has no prefix in {@code scope}
     */
    Name prefixed(Name given, String preferred, boolean isElement, TagScope scope, TagScope declaring) {
        escapes.name(given.local());
        if (!hasNamespaces) {
            if (!given.namespace().isEmpty() && !given.prefix().equals("xml")) {
                throw new RefusedEdit(XmlException.quote(given.toString())
                        + " has a namespace, but the document was parsed without them");
            }
            return Name.verbatim(given.qualified());
        }
        Name name = scope.resolve(given);
        if (name.namespace().isEmpty()) {
            return name.withPrefix("");
        }
        boolean ownPrefixCounts =
                given.namespace().isEmpty() || !isElement || name.prefix().equals("xml");
        String prefix = scope.prefixOf(name.namespace(), ownPrefixCounts ? name.prefix() : preferred, isElement);
        if (prefix == null) {
            prefix = escapes.name(scope.freePrefix(name));
            declaring.declared.put(prefix, name.namespace());
        } else if (scope.uriOf(prefix).isEmpty()) {
            doubts++;
        }
        return name.withPrefix(prefix);
    }

    private List<Stretch> stretches() {
        Splices splices = new Splices(source.bytes);
        for (EditedElement element : elements) {
            element.addTo(splices);
        }
        return splices.applyTo(source.length);
    }
}
