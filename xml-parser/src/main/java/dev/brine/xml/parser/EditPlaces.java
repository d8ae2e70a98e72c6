package dev.brine.xml.parser;

import dev.brine.xml.EntityRef;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.parser.edit.ChildSpan;
import dev.brine.xml.parser.edit.ChildSpan.Kind;
import dev.brine.xml.parser.edit.ContentEdit;
import dev.brine.xml.parser.edit.DocumentEdits;
import dev.brine.xml.parser.edit.EditedElement;
import dev.brine.xml.parser.edit.RefusedEdit;
import dev.brine.xml.parser.lex.Chars;
import dev.brine.xml.parser.tape.ContentWalk;
import dev.brine.xml.parser.tape.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Leads from the views that an {@link XmlEditor} is given to the spans that its edits are about. */
final class EditPlaces {
    private final DocumentView document;
    private final byte[] bytes;
    private final EditedElement top;
    private final Map<ElementView, EditedElement> known = new HashMap<>();

    /** A node among its siblings. */
    record Among(ContentEdit siblings, ContentEdit.Range range) {}

    EditPlaces(DocumentView document, DocumentEdits edits) {
        this.document = document;
        this.bytes = document.scanned.segment().bytes;
        this.top = new EditedElement(edits, this::outermostSpans);
    }

    static EditedElement.Bounds boundsOf(ElementView element) {
        return boundsOf(element.document(), element.entry);
    }

    EditedElement of(ElementView element) {
        requireOwn(element.document());
        if (!element.segment.isDocument) {
            throw RefusedEdit.insideEntity();
        }
        Deque<ElementView> unknown = new ArrayDeque<>();
        ElementView above = element;
        while (above != null && !known.containsKey(above)) {
            unknown.push(above);
            above = above.parent().orElse(null);
        }
        EditedElement found = known.getOrDefault(above, top);
        for (ElementView each : unknown) {
            found = found.child(each.name(), boundsOf(each), each.namespaces(), spaceOf(each), () -> spansIn(each));
            known.put(each, found);
        }
        return found;
    }

    Among among(NodeView node) {
        if (node instanceof ElementView element) {
            of(element);
            EditedElement.Bounds bounds = boundsOf(element);
            return among(element.parent().orElse(null), bounds.start(), bounds.end());
        }
        LeafView.Place place = ((LeafView<?>) node).place;
        requireOwn(place.document());
        return among(place.parent(), place.start(), place.end());
    }

    private Among among(@Nullable ElementView parent, int start, int end) {
        ContentEdit siblings = (parent == null ? top : of(parent)).content();
        return new Among(siblings, siblings.find(start, end));
    }

    private void requireOwn(DocumentView other) {
        if (other != document) {
            throw new RefusedEdit("this belongs to another document; take it from the editor's document()");
        }
    }

    private static @Nullable String spaceOf(ElementView element) {
        for (int i = 0; i < element.attributeCount(); i++) {
            if (element.attributeName(i).qualified().equals("xml:space")) {
                return new AttributeView(element, i).rawValue();
            }
        }
        return null;
    }

    private static EditedElement.Bounds boundsOf(DocumentView document, int entry) {
        byte[] bytes = document.scanned.segment().bytes;
        int contentStart = document.ints[entry + Tape.CONTENT_START];
        return new EditedElement.Bounds(
                Tape.tagStart(bytes, contentStart - 1),
                contentStart,
                document.ints[entry + Tape.CONTENT_END],
                document.tape.elementEnd(entry, bytes));
    }

    private List<ChildSpan> outermostSpans() {
        List<ChildSpan> spans = new ArrayList<>();
        for (NodeView node : document.contents()) {
            spans.add(
                    node instanceof LeafView<?> leaf
                            ? new ChildSpan(Kind.REMARK, leaf.place.start(), leaf.place.end(), false)
                            : elementSpan(document.root().entry));
        }
        return spans;
    }

    private List<ChildSpan> spansIn(ElementView element) {
        List<ChildSpan> spans = new ArrayList<>();
        ContentWalk walk = element.walk();
        for (ContentWalk.Step step; (step = walk.next()) != ContentWalk.Step.DONE; ) {
            ChildSpan span;
            if (step == ContentWalk.Step.LEAF) {
                span = leafSpan(walk.leaf(), walk.leafStart(), walk.leafEnd());
            } else if (walk.segment().isDocument) {
                span = elementSpan(walk.element());
            } else {
                span = new ChildSpan(
                        Kind.ELEMENT,
                        walk.segment().startInDocument(0),
                        walk.segment().endInDocument(0),
                        true);
            }
            boolean overlaps = !spans.isEmpty() && spans.get(spans.size() - 1).end() > span.start();
            spans.add(overlaps ? merged(spans.remove(spans.size() - 1), span) : span);
        }
        return spans;
    }

    private ChildSpan elementSpan(int entry) {
        EditedElement.Bounds bounds = boundsOf(document, entry);
        return new ChildSpan(Kind.ELEMENT, bounds.start(), bounds.end(), false);
    }

    private ChildSpan leafSpan(Node leaf, int start, int end) {
        if (leaf instanceof EntityRef) {
            return new ChildSpan(Kind.TEXT, start, end, false);
        } else if (!(leaf instanceof Text text) || text.isCdata()) {
            return new ChildSpan(leaf instanceof Text ? Kind.CDATA : Kind.REMARK, start, end, bytes[start] == '&');
        }
        int p = start;
        while (p < end && Chars.isSpace(bytes[p])) {
            p++;
        }
        return new ChildSpan(p == end ? Kind.BLANK : Kind.TEXT, start, end, false);
    }

    /** Joins nodes that come, wholly or in part, from the same reference. */
    private static ChildSpan merged(ChildSpan first, ChildSpan second) {
        boolean allMarkup = first.kind() == Kind.ELEMENT && second.kind() == Kind.ELEMENT;
        return new ChildSpan(allMarkup ? Kind.ELEMENT : Kind.TEXT, first.start(), second.end(), true);
    }
}
