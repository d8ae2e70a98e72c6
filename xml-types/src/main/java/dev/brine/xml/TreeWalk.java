package dev.brine.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** Goes through a tree in document order without recursion. It stops at an element on entering and on leaving it. */
final class TreeWalk {
    private static final int TRAITS = Spliterator.ORDERED | Spliterator.NONNULL | Spliterator.IMMUTABLE;

    private static final class Frame {
        final Element element;
        int next;

        Frame(Element element) {
            this.element = element;
        }
    }

    private final List<Frame> open = new ArrayList<>();
    private Node node;
    private boolean started;
    private boolean leaving;

    TreeWalk(Element root) {
        node = root;
    }

    boolean next() {
        if (started) {
            if (open.isEmpty()) {
                return false;
            }
            Frame top = open.get(open.size() - 1);
            leaving = top.next == top.element.nodes().size();
            node = leaving
                    ? open.remove(open.size() - 1).element
                    : top.element.nodes().get(top.next++);
        }
        started = true;
        if (!leaving && node instanceof Element element) {
            open.add(new Frame(element));
        }
        return true;
    }

    Node node() {
        return node;
    }

    /** Tells whether this is the second visit to an element. */
    boolean isLeaving() {
        return leaving;
    }

    /** Returns the path of the innermost open element. */
    String path() {
        StringBuilder path = new StringBuilder();
        List<Node> before = List.of();
        for (Frame frame : open) {
            appendStep(path, frame.element.name(), before);
            before = frame.element.nodes().subList(0, Math.max(0, frame.next - 1));
        }
        return path.toString();
    }

    /** Appends {@code /name}, with its position if an element of that name comes before it. */
    static void appendStep(StringBuilder path, Name name, List<Node> before) {
        long earlier = before.stream()
                .filter(each ->
                        each instanceof Element sibling && sibling.name().equals(name))
                .count();
        path.append('/').append(name.qualified()).append(earlier > 0 ? "[" + (earlier + 1) + "]" : "");
    }

    /** Returns the root and each node below it, once. */
    static Stream<Node> nodes(Element root) {
        TreeWalk walk = new TreeWalk(root);
        return StreamSupport.stream(
                new Spliterators.AbstractSpliterator<Node>(Long.MAX_VALUE, TRAITS) {
                    @Override
                    public boolean tryAdvance(Consumer<? super Node> action) {
                        while (walk.next()) {
                            if (!walk.leaving) {
                                action.accept(walk.node);
                                return true;
                            }
                        }
                        return false;
                    }
                },
                false);
    }

    static Stream<Event> events(Element root) {
        return StreamSupport.stream(new Events(new TreeWalk(root)), false);
    }

    private static final class Events extends Spliterators.AbstractSpliterator<Event> {
        private final TreeWalk walk;
        private List<Event> step = List.of();
        private int taken;

        Events(TreeWalk walk) {
            super(Long.MAX_VALUE, TRAITS);
            this.walk = walk;
        }

        @Override
        public boolean tryAdvance(Consumer<? super Event> action) {
            if (taken == step.size()) {
                if (!walk.next()) {
                    return false;
                }
                step = eventsOfStep();
                taken = 0;
            }
            action.accept(step.get(taken++));
            return true;
        }

        private List<Event> eventsOfStep() {
            if (walk.node instanceof Element element) {
                return List.of(
                        walk.leaving
                                ? Event.End.of(element.name())
                                : Event.Start.of(element.name(), element.namespaces(), element.attributes()));
            }
            if (walk.node instanceof Text text && text.isCdata()) {
                return text.value().isEmpty()
                        ? List.of(Event.CdataStart.INSTANCE, Event.CdataEnd.INSTANCE)
                        : List.of(Event.CdataStart.INSTANCE, Text.of(text.value()), Event.CdataEnd.INSTANCE);
            }
            return List.of((Event) walk.node);
        }
    }
}
