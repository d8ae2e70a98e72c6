package dev.brine.xml.parser;

import dev.brine.xml.Annotated;
import dev.brine.xml.Element;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.names.PrefixScope;
import dev.brine.xml.parser.path.PathStep;
import dev.brine.xml.parser.tape.ContentWalk;
import dev.brine.xml.parser.tape.Segment;
import dev.brine.xml.parser.tape.Tape;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An element of a {@link DocumentView}. It is a small handle that keeps its whole document alive; {@link #toElement}
 * gives a copy that does not.
 *
 * <p>A name given as a string is {@code local} for a name in no namespace, <code>{uri}local</code> for one in that
 * namespace, or {@code prefix:local} for one that the document spells so.
 */
public final class ElementView implements NodeView {
    final Segment segment;
    final int entry;

    private final DocumentView document;
    private final @Nullable ElementView parent;

    // These are worked out on first use. Threads may race to do so, which does no harm.
    private @Nullable ChildIndex childIndex;
    private @Nullable PrefixScope scope;

    ElementView(DocumentView document, Segment segment, int entry, @Nullable ElementView parent) {
        this.document = document;
        this.segment = segment;
        this.entry = entry;
        this.parent = parent;
    }

    /** Returns the document that this element is in. */
    public DocumentView document() {
        return document;
    }

    /** Returns the name. */
    public Name name() {
        return document.names[document.ints[entry]];
    }

    /** Returns the attributes in the order written, then the DTD's defaults. */
    public List<AttributeView> attributes() {
        return new AttributeList(this);
    }

    /** Returns the attribute with a name. */
    public Optional<AttributeView> attribute(String name) {
        return attribute(NameMatcher.of(name));
    }

    /** Returns the attribute with a name. */
    public Optional<AttributeView> attribute(Name name) {
        return attribute(NameMatcher.of(name));
    }

    /** Returns the value of the attribute with a name. */
    public Optional<String> attributeValue(String name) {
        return attribute(name).map(AttributeView::value);
    }

    /** Returns the value of the attribute with a name. */
    public Optional<String> attributeValue(Name name) {
        return attribute(name).map(AttributeView::value);
    }

    /** Returns the number of attributes. */
    public int attributeCount() {
        return field(Tape.COUNT) & Tape.NUMBER;
    }

    /** Returns the name of an attribute, counted from 0. */
    public Name attributeName(int index) {
        return document.names[document.ints[attributeEntry(index)] & Tape.NUMBER];
    }

    /**
     * Returns the value of an attribute, counted from 0.
     *
     * @throws XmlException if the value refers to an entity that is not resolved
     */
    public String attributeValue(int index) {
        String value = document.tape.value(attributeEntry(index), segment.bytes, segment.isDocument);
        if (value == null) {
            throw new AttributeView(this, index).unknownEntity();
        }
        return value;
    }

    /**
     * Returns the child elements. The list is lazy: iterating is cheapest, and access by index takes one pass first.
     */
    public List<ElementView> children() {
        return new Children(this);
    }

    /** Returns the child elements with a name. */
    public List<ElementView> children(String name) {
        return children(NameMatcher.of(name));
    }

    /** Returns the child elements with a name. */
    public List<ElementView> children(Name name) {
        return children(NameMatcher.of(name));
    }

    /** Returns the first child element with a name. */
    public Optional<ElementView> child(String name) {
        return child(NameMatcher.of(name));
    }

    /** Returns the first child element with a name. */
    public Optional<ElementView> child(Name name) {
        return child(NameMatcher.of(name));
    }

    /** Tells whether there is a child element. */
    public boolean hasChildren() {
        int[] ints = document.ints;
        int inner = Tape.content(ints, entry);
        int end = ints[entry + Tape.NEXT];
        while (inner < end && ints[inner] < 0) {
            inner += Tape.OTHER_SIZE;
        }
        return inner < end;
    }

    /** Returns all that the element holds, in order. Adjacent plain text is one node, also across entities. */
    public List<NodeView> contents() {
        return Contents.of(this);
    }

    /**
     * Returns the text of this element and all its descendants, in document order.
     *
     * @throws XmlException if it holds an entity that is not resolved
     */
    public String text() {
        return holdsOnlyText() ? onlyText() : Contents.text(this, true);
    }

    /**
     * Returns the text that stands directly in this element.
     *
     * @throws XmlException if it holds an entity that is not resolved
     */
    public String ownText() {
        return holdsOnlyText() ? onlyText() : Contents.text(this, false);
    }

    /** Tells whether text other than white space, or an unresolved entity, stands directly in this element. */
    public boolean hasText() {
        return Contents.hasText(this);
    }

    /** Returns the source text between the tags, exactly. For an element from an entity, that is the entity's text. */
    public String inner() {
        return Spans.verbatim(segment.bytes, field(Tape.CONTENT_START), field(Tape.CONTENT_END));
    }

    /** Returns the source text with the tags, exactly. */
    public String outer() {
        return Spans.verbatim(segment.bytes, start(), end());
    }

    /** Returns a copy of {@link #inner} in UTF-8. */
    public byte[] innerBytes() {
        return Arrays.copyOfRange(segment.bytes, field(Tape.CONTENT_START), field(Tape.CONTENT_END));
    }

    /** Returns a copy of {@link #outer} in UTF-8. */
    public byte[] outerBytes() {
        return Arrays.copyOfRange(segment.bytes, start(), end());
    }

    /** Returns the span from the start tag to the end tag. An element from an entity stands at the reference to it. */
    @Override
    public Location location() {
        return document.locate(segment.startInDocument(start()), segment.endInDocument(end()));
    }

    /** Returns a path such as {@code /cart/line[2]}. The first sibling of a name has no position. */
    public String path() {
        Deque<ElementView> chain = new ArrayDeque<>();
        ElementView top = this;
        for (; top.parent != null; top = top.parent) {
            chain.push(top);
        }
        PathStep step = document.rootStep != null ? document.rootStep : new PathStep(null, top.name(), 1);
        for (ElementView child : chain) {
            step = new PathStep(step, child.name(), top.childIndex().positionOf(child));
            top = child;
        }
        return step.toString();
    }

    /** Returns the parent element. The root has none, and neither has an element from a stream. */
    public Optional<ElementView> parent() {
        return Optional.ofNullable(parent);
    }

    /** Returns the next element with the same parent. */
    public Optional<ElementView> nextSibling() {
        if (parent == null) {
            return Optional.empty();
        }
        Iterator<ElementView> later = new Children.Siblings(parent, segment, field(Tape.NEXT));
        return later.hasNext() ? Optional.of(later.next()) : Optional.empty();
    }

    /** Returns the previous element with the same parent. */
    public Optional<ElementView> previousSibling() {
        if (parent == null) {
            return Optional.empty();
        }
        ChildIndex siblings = parent.childIndex();
        int index = siblings.indexOf(this);
        return index == 0 ? Optional.empty() : Optional.of(siblings.get(index - 1));
    }

    /** Returns a cursor that stands on this element. */
    public ElementCursor cursor() {
        return new ElementCursor(this, parent);
    }

    /** Returns the elements below this one, in document order. */
    public Stream<ElementView> descendants() {
        return Descendants.of(this);
    }

    /** Returns the namespaces that this element declares. */
    public List<Namespace> namespaces() {
        return declares() ? scope().declared() : List.of();
    }

    /** Returns the namespaces that have a prefix here or are the default, starting with that of {@code xml}. */
    public List<NamespaceView> namespacesInScope() {
        return NamespaceView.inScope(this, scope().visible());
    }

    /** Returns the namespace that a prefix has here. The empty prefix gives the default namespace. */
    public Optional<String> namespaceOf(String prefix) {
        return scope().namespaceOf(prefix);
    }

    /**
     * Returns the element as an immutable tree. It declares every namespace in scope here, so that prefixes in its
     * values keep their meaning.
     *
     * @throws XmlException if an attribute value refers to an entity that is not resolved
     */
    public Element toElement() {
        return TreeMaker.of(this, scope().visible());
    }

    /**
     * Does as {@link #toElement}, but the tree declares only what this element's own tag does. Its names keep their
     * namespaces, while a prefix in a value may lose its meaning. The cost does not grow with the declarations in scope.
     */
    public Element toBareElement() {
        return TreeMaker.of(this, namespaces());
    }

    /** Returns {@link #toElement} with each element's location. */
    public Annotated<Location> toAnnotated() {
        Iterator<ElementView> below = descendants().iterator();
        List<Location> locations = new ArrayList<>(List.of(location()));
        below.forEachRemaining(element -> locations.add(element.location()));
        return Annotated.of(toElement(), locations.iterator());
    }

    @Override
    public Element toNode() {
        return toElement();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ElementView that && document == that.document && entry == that.entry;
    }

    @Override
    public int hashCode() {
        return 31 * System.identityHashCode(document) + entry;
    }

    /** Returns the {@link #path}. */
    @Override
    public String toString() {
        return path();
    }

    /** Tells whether the content is one run of plain text at most, for which the tape has flags. */
    boolean holdsOnlyText() {
        return Tape.content(document.ints, entry) == field(Tape.NEXT);
    }

    ContentWalk walk() {
        return new ContentWalk(document.tape, segment, entry);
    }

    ElementView childAt(ContentWalk walk) {
        return new ElementView(document, walk.segment(), walk.element(), this);
    }

    ChildIndex childIndex() {
        ChildIndex index = childIndex;
        if (index == null) {
            index = new ChildIndex(this);
            childIndex = index;
        }
        return index;
    }

    private Optional<AttributeView> attribute(NameMatcher matcher) {
        for (int i = 0, count = attributeCount(); i < count; i++) {
            if (matcher.test(attributeName(i))) {
                return Optional.of(new AttributeView(this, i));
            }
        }
        return Optional.empty();
    }

    private List<ElementView> children(NameMatcher matcher) {
        List<ElementView> found = new ArrayList<>();
        for (ElementView child : children()) {
            if (matcher.test(child.name())) {
                found.add(child);
            }
        }
        return List.copyOf(found);
    }

    private Optional<ElementView> child(NameMatcher matcher) {
        for (ElementView child : children()) {
            if (matcher.test(child.name())) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    private String onlyText() {
        return document.tape.onlyText(entry, segment.bytes, segment.isDocument);
    }

    private PrefixScope scope() {
        ElementView holder = this;
        while (holder.scope == null && !holder.declares() && holder.parent != null) {
            holder = holder.parent;
        }
        PrefixScope found = holder.scope;
        if (found == null) {
            found = holder.declares() ? document.tape.note(holder.entry, PrefixScope.class) : document.scanned.around();
        }
        // Those on the way remember it too, or asking at each level of a deep document would take quadratic time.
        for (ElementView each = this;
                each != null && each.scope == null && each.entry >= holder.entry;
                each = each.parent) {
            each.scope = found;
        }
        return found;
    }

    private boolean declares() {
        return (field(Tape.COUNT) & Tape.NOTED) != 0;
    }

    private int attributeEntry(int index) {
        return Tape.attribute(entry, Objects.checkIndex(index, attributeCount()));
    }

    private int start() {
        return Tape.tagStart(segment.bytes, field(Tape.CONTENT_START) - 1);
    }

    private int end() {
        return document.tape.elementEnd(entry, segment.bytes);
    }

    private int field(int field) {
        return document.ints[entry + field];
    }
}
