package dev.brine.xml.parser.edit;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An element that is edited or holds one that is. The document counts as the element around the root. */
public final class EditedElement {
    final DocumentEdits edits;
    final @Nullable EditedElement parent;
    final Name name;
    final Bounds bounds;
    final TagScope scope;

    /** Whether {@code xml:space="preserve"} is in force. */
    final boolean preservesSpace;

    boolean keepsSpace;

    private final Supplier<List<ChildSpan>> children;
    private @Nullable TagEdit tag;
    private @Nullable ContentEdit content;

    public record Bounds(int start, int contentStart, int contentEnd, int end) {
        boolean isEmptyTag() {
            return contentEnd == end;
        }
    }

    /** Takes the document. */
    public EditedElement(DocumentEdits edits, Supplier<List<ChildSpan>> children) {
        this(edits, null, Name.of(""), new Bounds(-1, 0, edits.source.length, -1), false, children);
    }

    private EditedElement(
            DocumentEdits edits,
            @Nullable EditedElement parent,
            Name name,
            Bounds bounds,
            boolean preservesSpace,
            Supplier<List<ChildSpan>> children) {
        this.edits = edits;
        this.parent = parent;
        this.name = name;
        this.bounds = bounds;
        this.scope = new TagScope(parent == null ? null : parent.scope);
        this.preservesSpace = preservesSpace;
        this.children = children;
        edits.elements.add(this);
    }

    /** {@code space} is the value of the child's {@code xml:space}. */
    public EditedElement child(
            Name childName,
            Bounds childBounds,
            List<Namespace> declared,
            @Nullable String space,
            Supplier<List<ChildSpan>> inside) {
        boolean preserves = space == null ? preservesSpace : space.equals("preserve");
        EditedElement child = new EditedElement(edits, this, childName, childBounds, preserves, inside);
        for (Namespace namespace : declared) {
            child.scope.declared.put(namespace.prefix(), namespace.uri());
        }
        return child;
    }

    public TagEdit tag() {
        requirePresent();
        if (tag == null) {
            tag = new TagEdit(this);
        }
        return tag;
    }

    public ContentEdit content() {
        requirePresent();
        return contentAsItIs();
    }

    public void keepSpace() {
        keepsSpace = true;
    }

    ContentEdit contentAsItIs() {
        if (content == null) {
            content = new ContentEdit(this, children.get());
        }
        return content;
    }

    /** Notes an edit here, so that nothing around it can be dropped any more. */
    void touch() {
        EditedElement each = this;
        while (each != null && edits.touched.add(each.bounds.start())) {
            each = each.parent;
        }
    }

    void addTo(Splices splices) {
        if (tag != null) {
            tag.addTo(splices);
        }
        if (content != null && content.isChanged()) {
            new ContentLayout(this, content, splices).addAll();
        }
    }

    /** Returns the name for an end tag that an empty tag has to gain. */
    String finalName() {
        return tag == null ? name.qualified() : tag.finalName();
    }

    /** What has been touched was checked then, and cannot be dropped since. */
    private void requirePresent() {
        for (EditedElement each = this;
                each != null && !edits.touched.contains(each.bounds.start());
                each = each.parent) {
            if (edits.dropped.contains(each.bounds.start())) {
                throw RefusedEdit.overlap("removes or replaces <" + each.name.qualified() + ">");
            }
        }
    }
}
