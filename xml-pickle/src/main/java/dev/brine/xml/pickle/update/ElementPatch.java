package dev.brine.xml.pickle.update;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlEditor;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.ElementUse;
import dev.brine.xml.pickle.update.Sketch.Branch;
import dev.brine.xml.pickle.update.Sketch.Described;
import dev.brine.xml.pickle.update.Sketch.Scalar;
import dev.brine.xml.pickle.update.Sketch.Tag;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The change of one element: what it reads as now, what it is to read as, and the branches that differ. */
final class ElementPatch {
    final DocumentPatch whole;
    final ElementView element;
    final ElementUse use;
    final @Nullable Tag had;
    final Tag wanted;
    final Rigour rigour;

    /** What the branches claim that only the new value takes. The old reading says nothing about those names. */
    final Claims gained;

    /** What the branches claim that only the old value took. Whatever was read for them must go. */
    final Claims lost;

    /** Whether the new value takes a variant that is text alone, beside which a reader bears no child. */
    final boolean becomesText;

    private final Tag asWritten;

    ElementPatch(DocumentPatch whole, DocumentPatch.Change change) {
        this.whole = whole;
        this.element = change.element();
        this.use = whole.document.useOf(element);
        this.asWritten = change.wanted();
        Rigour asked = whole.rigourOf(asWritten);
        boolean isComparable = change.had() != null && DocumentPatch.areReadAlike(change.had(), asWritten);
        this.rigour = !isComparable && asked == Rigour.CHANGES ? Rigour.ALL_FIELDS : asked;
        FileVariants variants = new FileVariants().learn(InputElement.of(element), use);
        this.had = change.had() == null ? null : whole.sketcher.respelled(change.had(), variants);
        this.wanted = rigour == Rigour.AS_WRITTEN ? asWritten : whole.sketcher.respelled(asWritten, variants);
        List<Branch> before = had == null ? List.of() : had.partsOf(Branch.class);
        List<Branch> after = wanted.partsOf(Branch.class);
        List<Branch> fresh = without(after, before);
        this.gained = claimsOf(fresh);
        this.lost = claimsOf(without(before, after));
        this.becomesText = wanted.text() != null
                && wanted.partsOf(Sketch.Lane.class).isEmpty()
                && fresh.stream()
                        .anyMatch(branch -> branch.variant != Branch.PRESENT
                                && !branch.taken.claims().hasElements()
                                && branch.taken.claims().hasText());
    }

    void run() {
        if (wanted.keepsSpace && (wanted.hasItems() || element.hasChildren())) {
            whole.editor.keepSpace(element);
        }
        if (had != null && !had.name.equals(wanted.name)) {
            boolean sameNamespace = had.name.namespace().equals(wanted.name.namespace());
            edit().rename(
                            element,
                            sameNamespace ? Name.of(element.name().namespace(), wanted.name.local()) : wanted.name);
        }
        boolean becomesNil = new AttributesPatch(this).run();
        new ContentPatch(this, becomesNil).run();
    }

    /** Returns the editor, for an edit of this element. */
    XmlEditor edit() {
        if (asWritten instanceof Described described) {
            whole.edited.putIfAbsent(described.source, element);
        }
        return whole.editor;
    }

    /** Tells whether what is the same in both sketches can be left unchecked. */
    boolean trustsSketch() {
        return rigour == Rigour.CHANGES;
    }

    boolean isKept() {
        return wanted instanceof Sketch.Kept;
    }

    boolean matchesLocalNames() {
        return wanted instanceof Described described
                && described.form().matching().localNames();
    }

    /** Spells a value for this element, and declares the prefixes that it needs. */
    String spell(Scalar scalar) {
        return Scalars.spell(scalar, name -> {
            if (element.namespaceOf("").orElse("").equals(name.namespace())) {
                return name.local();
            } else if (name.namespace().isEmpty()) {
                throw DocumentPatch.refusal(
                        "a name with no namespace cannot be a value here, under a default namespace", element, null);
            }
            return whole.prefixes.qualify(
                    name, element, (prefix, uri) -> edit().setAttribute(element, "xmlns:" + prefix, uri));
        });
    }

    private static List<Branch> without(List<Branch> branches, List<Branch> others) {
        return branches.isEmpty()
                ? branches
                : branches.stream()
                        .filter(branch -> others.stream().noneMatch(branch::hasHeadOf))
                        .toList();
    }

    private static Claims claimsOf(List<Branch> branches) {
        Claims all = Claims.NONE;
        for (Branch branch : branches) {
            all = all.plus(branch.taken.claims());
        }
        return all;
    }
}
