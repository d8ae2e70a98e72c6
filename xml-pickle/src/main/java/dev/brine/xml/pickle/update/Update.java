package dev.brine.xml.pickle.update;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlEditor;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.Ledger;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.update.Sketch.Described;
import dev.brine.xml.pickle.update.Sketch.Tag;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One update. It makes the smallest edit that the two values suggest and reads the result. Only if that is not the new
 * value does it try again, with more {@link Rigour} where the difference lies.
 */
final class Update {
    private static final int MOST_ATTEMPTS = 12;
    private static final String DOES_NOT_FIT = "the value does not fit into this document as it is; ";

    private final UpdateModel model;
    private final @Nullable Object value;
    private final Set<String> aliases;
    private final Runnable writing;
    private final Map<Description, Rigour> rigours = new HashMap<>();

    /** {@code writing} writes the value to nowhere, since the writer knows best why a value cannot be written. */
    Update(UpdateModel model, @Nullable Object value, Set<String> aliases, Runnable writing) {
        this.model = model;
        this.value = value;
        this.aliases = aliases;
        this.writing = writing;
    }

    /** Returns the editor that has the edits, or null if the document reads as the value already. */
    @Nullable
    XmlEditor run(XmlEditor first, Supplier<XmlEditor> again) {
        XmlException firstFailure = null;
        for (int attempt = 1; ; attempt++) {
            XmlEditor editor = attempt == 1 ? first : again.get();
            Failure failure;
            try {
                Draft draft = draft(editor);
                if (draft == null) {
                    return null;
                }
                failure = check(editor, draft);
            } catch (XmlException e) {
                throw firstFailure == null ? e : firstFailure;
            } catch (UncheckedIOException e) {
                throw e;
            } catch (RuntimeException e) {
                writing.run();
                Unfit unfit = Unfit.from(e);
                throw DocumentPatch.refusal(unfit.reason(), editor.document().root(), unfit.getCause());
            }
            if (failure == null) {
                return editor;
            }
            firstFailure = firstFailure == null ? failure.error() : firstFailure;
            if (attempt == MOST_ATTEMPTS || !failure.hasRemedy()) {
                writing.run();
                throw firstFailure;
            }
        }
    }

    private record Failure(XmlException error, boolean hasRemedy) {}

    /** All that the check needs of a {@link DocumentPatch}, so that the memory of the old value can be reused. */
    private record Draft(Tag wanted, Map<Description, ElementView> edited, Map<Tag, ElementView> places) {}

    /** Makes the edits, or returns null if there are none to make. */
    private @Nullable Draft draft(XmlEditor editor) {
        Ledger ledger = new Ledger();
        Object old = model.tracer().read(InputElement.of(editor.document().root()), aliases, ledger);
        Sketcher sketcher = new Sketcher(writing);
        Tag wanted = sketcher.of(model.description(), value);
        Tag had = sketcher.of(model.description(), old);
        if (wanted.digest == had.digest && SketchDifference.between(wanted, had) == null) {
            return null;
        }
        DocumentPatch patch = new DocumentPatch(editor, new ReadDocument(ledger, sketcher), sketcher, rigours);
        patch.run(wanted);
        return new Draft(wanted, patch.edited, patch.places);
    }

    /** Returns null if the edited document reads as the value. Otherwise it raises the rigour, if it can. */
    private @Nullable Failure check(XmlEditor editor, Draft draft) {
        ElementView root = editor.document().root();
        Object result;
        try {
            result = model.reader().read(InputElement.of(editor.toView().root()), aliases, null);
        } catch (XmlException e) {
            if (e.kind() == XmlException.Kind.WRITE) {
                throw e;
            }
            boolean raised = false;
            for (Description edited : draft.edited().keySet()) {
                raised |= raise(edited);
            }
            ElementView place = draft.edited().values().stream().findFirst().orElse(root);
            String reason = DOES_NOT_FIT + "the result would not read at " + e.path() + ": " + e.reason();
            return new Failure(DocumentPatch.refusal(reason, place, e), raised);
        }
        SketchDifference difference =
                SketchDifference.between(draft.wanted(), new Sketcher(null).of(model.description(), result));
        if (difference == null) {
            return null;
        }
        List<Tag> around = difference.elements();
        ElementView place = around.stream()
                .filter(draft.places()::containsKey)
                .findFirst()
                .map(draft.places()::get)
                .orElse(root);
        boolean raised =
                around.stream().limit(2).anyMatch(each -> each instanceof Described element && raise(element.source));
        return new Failure(
                DocumentPatch.refusal(DOES_NOT_FIT + "this would read as another value", place, null), raised);
    }

    private boolean raise(Description description) {
        Rigour before = rigours.getOrDefault(description, Rigour.CHANGES);
        rigours.put(description, before == Rigour.CHANGES ? Rigour.ALL_FIELDS : Rigour.AS_WRITTEN);
        return before != Rigour.AS_WRITTEN;
    }
}
