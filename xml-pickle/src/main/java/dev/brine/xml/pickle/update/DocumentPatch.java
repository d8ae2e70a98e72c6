package dev.brine.xml.pickle.update;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlEditor;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.update.Sketch.Described;
import dev.brine.xml.pickle.update.Sketch.Tag;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One attempt to edit a document so that it reads as a sketch. It works through the elements without recursion. */
final class DocumentPatch {
    final XmlEditor editor;
    final ReadDocument document;
    final Sketcher sketcher;
    final ValuePrefixes prefixes = new ValuePrefixes();

    /** The first element that was itself edited for each description, as opposed to something inside it. */
    final Map<Description, ElementView> edited = new LinkedHashMap<>();

    /** The element that each changed sketch was to be found in. */
    final Map<Tag, ElementView> places = new HashMap<>();

    private final Map<Description, Rigour> rigours;
    private final Deque<Change> waiting = new ArrayDeque<>();

    /** @param had what the element reads as now, or null if it reads as absent */
    record Change(ElementView element, @Nullable Tag had, Tag wanted) {}

    DocumentPatch(XmlEditor editor, ReadDocument document, Sketcher sketcher, Map<Description, Rigour> rigours) {
        this.editor = editor;
        this.document = document;
        this.sketcher = sketcher;
        this.rigours = rigours;
    }

    void run(Tag wanted) {
        ElementView root = editor.document().root();
        Tag had = document.sketchOf(root, document.useOf(root));
        if (had != null && canBecome(had, wanted) && !mustBeMadeAnew(root, had, wanted)) {
            change(root, had, wanted);
        } else {
            editor.replace(root, new NewNodes(this, null, Name.of(""), Rigour.CHANGES).of(wanted));
        }
        while (!waiting.isEmpty()) {
            new ElementPatch(this, waiting.pop()).run();
        }
    }

    /** Tells whether the one element of a field is still the same thing. Where its name is data, that may change. */
    static boolean canBecome(Tag had, Tag wanted) {
        return Pairing.kindOf(had) == Pairing.kindOf(wanted)
                || (had instanceof Described before
                        && wanted instanceof Described after
                        && before.element == after.element
                        && before.element.form() instanceof Form.AnyNamed
                        && before.name.namespace().equals(after.name.namespace()));
    }

    /**
     * A value cannot name something with no namespace where there is a default one. An element that has nothing to lose
     * is then written anew, with a prefix.
     */
    boolean mustBeMadeAnew(ElementView element, Sketch had, Sketch wanted) {
        return had.digest != wanted.digest
                && element.namespaceOf("").isPresent()
                && Scalars.nameNoNamespace(wanted)
                && !document.holdsUnknown(element);
    }

    /** Another description may read the same spelling otherwise, and may need what this one has a default for. */
    static boolean areReadAlike(Tag had, Tag wanted) {
        return !(had instanceof Described before && wanted instanceof Described after)
                || before.element == after.element;
    }

    void change(ElementView element, @Nullable Tag had, Tag wanted) {
        if (had == null
                || had.digest != wanted.digest
                || !areReadAlike(had, wanted)
                || rigourOf(wanted) != Rigour.CHANGES) {
            waiting.push(new Change(element, had, wanted));
            places.put(wanted, element);
        }
    }

    Rigour rigourOf(Tag sketch) {
        return sketch instanceof Described described && !rigours.isEmpty()
                ? rigours.getOrDefault(described.source, Rigour.CHANGES)
                : Rigour.CHANGES;
    }

    static XmlException refusal(String reason, ElementView place, @Nullable Throwable cause) {
        String source = place.document().sourceName().orElse(null);
        return XmlException.of(XmlException.Kind.WRITE, reason, source, place.location(), place.path(), cause);
    }
}
