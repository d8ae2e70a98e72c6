package dev.brine.xml;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable tree with a value on each element, such as its {@link Location}.
 *
 * @param <A> the type of the annotations
 */
public final class Annotated<A> {
    private static final int SHOWN_PATH_CHARS = 400;

    private final Element element;
    private final A annotation;
    private final List<Annotated<A>> children;

    private Annotated(Element element, A annotation, List<Annotated<A>> children) {
        this.element = element;
        this.annotation = Objects.requireNonNull(annotation, "annotation");
        this.children = List.copyOf(children);
    }

    /**
     * Gives {@code root} and then each of its descendants, in document order, the next annotation.
     *
     * @throws IllegalArgumentException if the annotations run out
     */
    public static <A> Annotated<A> of(Element root, Iterator<? extends A> inDocumentOrder) {
        Deque<A> annotations = new ArrayDeque<>();
        Deque<List<Annotated<A>>> outer = new ArrayDeque<>();
        List<Annotated<A>> children = new ArrayList<>();
        for (TreeWalk walk = new TreeWalk(root); walk.next(); ) {
            if (!(walk.node() instanceof Element element)) {
                continue;
            }
            if (walk.isLeaving()) {
                Annotated<A> finished = new Annotated<>(element, annotations.pop(), children);
                children = outer.pop();
                children.add(finished);
            } else if (inDocumentOrder.hasNext()) {
                annotations.push(inDocumentOrder.next());
                outer.push(children);
                children = new ArrayList<>();
            } else {
                throw new IllegalArgumentException(
                        "no annotation is left for " + Quoting.oneLine(walk.path(), SHOWN_PATH_CHARS));
            }
        }
        return children.get(0);
    }

    /**
     * Makes a tree from a document's or an element's events. Each element gets the annotation of its start.
     *
     * @throws XmlException of kind {@code SYNTAX} if the events do not make a document
     */
    public static <A> Annotated<A> fromEvents(Stream<AnnotatedEvent<A>> events) {
        TreeBuilder builder = TreeBuilder.create();
        List<A> annotations = new ArrayList<>();
        events.forEachOrdered(each -> {
            builder.add(each.event());
            if (each.event() instanceof Event.Start) {
                annotations.add(each.annotation());
            }
        });
        return of(builder.build().root(), annotations.iterator());
    }

    /** Returns the tree without its annotations. */
    public Element element() {
        return element;
    }

    /** Returns this element's annotation. */
    public A annotation() {
        return annotation;
    }

    /** Returns the child elements. */
    public List<Annotated<A>> children() {
        return children;
    }

    /** Returns the elements below this one, in document order. */
    public Stream<Annotated<A>> descendants() {
        return inDocumentOrder().stream().skip(1);
    }

    /** Returns this element's events. Each has the annotation of the element that it starts, ends or lies in. */
    public Stream<AnnotatedEvent<A>> events() {
        Iterator<A> annotations = annotations().iterator();
        Deque<A> open = new ArrayDeque<>();
        List<AnnotatedEvent<A>> events = new ArrayList<>();
        element.events().forEachOrdered(event -> {
            if (event instanceof Event.Start) {
                open.push(annotations.next());
            }
            events.add(AnnotatedEvent.of(event, event instanceof Event.End ? open.pop() : open.getFirst()));
        });
        return events.stream();
    }

    /** Returns a copy with another annotation on this element. */
    public Annotated<A> withAnnotation(A annotation) {
        return new Annotated<>(element, annotation, children);
    }

    /** Returns a copy with {@code child} in place of the one at {@code index} in {@link #children()}. */
    public Annotated<A> withChild(int index, Annotated<A> child) {
        List<Annotated<A>> changed = new ArrayList<>(children);
        changed.set(index, child);
        Iterator<Annotated<A>> replacements = changed.iterator();
        List<Node> nodes = new ArrayList<>(element.nodes());
        nodes.replaceAll(node -> node instanceof Element ? replacements.next().element : node);
        return new Annotated<>(element.withNodes(nodes), annotation, changed);
    }

    /** Converts every annotation, in document order. */
    public <B> Annotated<B> map(Function<? super A, ? extends B> function) {
        return of(element, annotations().stream().<B>map(function).iterator());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Annotated<?> that
                && element.equals(that.element)
                && annotations().equals(that.annotations());
    }

    @Override
    public int hashCode() {
        return 31 * element.hashCode() + annotations().hashCode();
    }

    @Override
    public String toString() {
        return element + " with " + annotations();
    }

    private List<A> annotations() {
        return inDocumentOrder().stream().map(Annotated::annotation).toList();
    }

    private List<Annotated<A>> inDocumentOrder() {
        List<Annotated<A>> all = new ArrayList<>();
        Deque<Annotated<A>> waiting = new ArrayDeque<>(List.of(this));
        while (!waiting.isEmpty()) {
            Annotated<A> next = waiting.pop();
            all.add(next);
            for (int i = next.children.size() - 1; i >= 0; i--) {
                waiting.push(next.children.get(i));
            }
        }
        return all;
    }
}
