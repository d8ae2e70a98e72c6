package dev.brine.xml.pickle;

import dev.brine.xml.Element;
import dev.brine.xml.Event;
import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Descriptions;
import dev.brine.xml.render.XmlWriter;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a document of any number of records, in order and in constant memory. Get one from {@link Pickler#under}. It is
 * immutable and safe to share between threads, and uses the renderer of the records' pickler.
 *
 * <p>A stream of records is used up but not closed, and what it throws reaches the caller unchanged.
 *
 * @param <T> the type of a record
 */
public final class RecordWriter<T extends @Nullable Object> {
    private final Pickler<T> record;

    /** The elements around the records, outermost first. */
    private final List<Element> ancestors;

    private RecordWriter(Pickler<T> record, List<Element> ancestors) {
        this.record = record;
        this.ancestors = ancestors;
    }

    static <T extends @Nullable Object> RecordWriter<T> of(Pickler<T> record) {
        record.claimsAsRoot();
        return new RecordWriter<>(record, List.of());
    }

    /**
     * Returns a writer that puts one more element around all that this one writes.
     *
     * @param name {@code {uri}local}, or {@code local} for the namespace of what the element holds, if that has just one
     */
    public RecordWriter<T> under(String name) {
        Name given = Name.of(name);
        Set<Name> inside = ancestors.isEmpty()
                ? record.claimsAsRoot().elements()
                : Set.of(ancestors.get(0).name());
        if (!Descriptions.isOpen(name)
                || inside.stream().map(Name::namespace).distinct().count() != 1) {
            return under(Element.of(given));
        }
        Name child = inside.iterator().next();
        return under(Element.of(
                child.isVerbatim() ? Name.verbatim(name) : Name.of(child.namespace(), given.local(), child.prefix())));
    }

    /**
     * Returns a writer that puts all that this one writes at the end of {@code parent}. So the parent gives attributes,
     * declarations and a header; {@link Pickler#toElement} makes one from a value.
     */
    public RecordWriter<T> under(Element parent) {
        List<Element> more = new ArrayList<>(ancestors);
        more.add(0, parent);
        return new RecordWriter<>(record, List.copyOf(more));
    }

    /** Writes a document to a stream, which is flushed and left open. */
    public void writeAll(Stream<? extends T> records, OutputStream out) {
        record.renderer().write(document(records::forEachOrdered), out);
    }

    /** Writes a document to a writer, which is flushed and left open. */
    public void writeAll(Stream<? extends T> records, Writer out) {
        record.renderer().write(document(records::forEachOrdered), out);
    }

    /** Writes a document to a file, atomically: after any failure, what was there before is intact. */
    public void writeAll(Stream<? extends T> records, Path file) {
        record.renderer().write(document(records::forEachOrdered), file);
    }

    /** Writes a document to a stream, which is flushed and left open. */
    public void writeAll(Iterable<? extends T> records, OutputStream out) {
        record.renderer().write(document(records::forEach), out);
    }

    /** Writes a document to a writer, which is flushed and left open. */
    public void writeAll(Iterable<? extends T> records, Writer out) {
        record.renderer().write(document(records::forEach), out);
    }

    /** Writes a document to a file, atomically: after any failure, what was there before is intact. */
    public void writeAll(Iterable<? extends T> records, Path file) {
        record.renderer().write(document(records::forEach), file);
    }

    private Consumer<XmlWriter> document(Consumer<Consumer<T>> eachRecord) {
        return out -> {
            for (Element ancestor : ancestors) {
                out.event(Event.Start.of(ancestor.name(), ancestor.namespaces(), ancestor.attributes()));
                ancestor.nodes().forEach(out::node);
            }
            eachRecord.accept(value -> record.write(value, out));
            ancestors.forEach(ancestor -> out.endElement());
        };
    }
}
