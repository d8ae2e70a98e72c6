package dev.brine.xml.pickle;

import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.PassedEvent;
import dev.brine.xml.parser.XmlReader;
import dev.brine.xml.pickle.header.HeaderKeeper;
import dev.brine.xml.pickle.report.RecordSearch;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream of records together with elements around them. Get one from {@link Pickler#within}. It is immutable
 * and safe to share between threads, and uses the parser of the records' pickler.
 *
 * @param <T> the type of a record, paired with its ancestors
 */
public final class RecordReader<T extends @Nullable Object> {
    private final Pickler<?> record;
    private final List<Pickler<?>> ancestors;

    /** A record that is yet to be read, and its ancestors in the order of their picklers. */
    private record Found(ElementView record, List<XmlResult<?>> ancestors) {}

    private RecordReader(Pickler<?> record, List<Pickler<?>> ancestors) {
        this.record = record;
        this.ancestors = ancestors;
    }

    static <T extends @Nullable Object> RecordReader<T> of(Pickler<T> record) {
        record.claimsAsRoot();
        return new RecordReader<>(record, List.of());
    }

    /**
     * Returns a reader that pairs each of this reader's values with the nearest element around the record that {@code
     * ancestor} is for.
     *
     * <p>That element is read from its header: its attributes, and what it holds before its first record. An element
     * inside it that lies around the record is there in the same way, in place of earlier ones of its name. Only what
     * the ancestor's pickler has names for is kept in memory.
     *
     * @throws IllegalArgumentException unless {@code ancestor} is exactly one element
     */
    public <H extends @Nullable Object> RecordReader<Pair<H, T>> within(Pickler<H> ancestor) {
        ancestor.claimsAsRoot();
        List<Pickler<?>> more = new ArrayList<>(ancestors);
        more.add(ancestor);
        return new RecordReader<>(record, List.copyOf(more));
    }

    /** Reads as {@link #readAll(InputStream)} does. */
    public Stream<T> readAll(byte[] bytes) {
        return find(record.parser().reader(bytes)).map(this::value);
    }

    /** Reads as {@link #readAll(InputStream)} does. */
    public Stream<T> readAll(String xml) {
        return find(record.parser().reader(xml)).map(this::value);
    }

    /** Reads as {@link #readAll(InputStream)} does. Close the result to close the file. */
    public Stream<T> readAll(Path file) {
        return find(record.parser().reader(file)).map(this::value);
    }

    /** Reads each record, as {@link Pickler#readAll(InputStream)} does. The input is left open. */
    public Stream<T> readAll(InputStream in) {
        return find(record.parser().reader(in)).map(this::value);
    }

    /** Reads as {@link #readAll(InputStream)} does. */
    public Stream<T> readAll(Reader in) {
        return find(record.parser().reader(in)).map(this::value);
    }

    /** Reads as {@link #tryReadAll(InputStream)} does. */
    public Stream<XmlResult<T>> tryReadAll(byte[] bytes) {
        return find(record.parser().reader(bytes)).map(this::result);
    }

    /** Reads as {@link #tryReadAll(InputStream)} does. */
    public Stream<XmlResult<T>> tryReadAll(String xml) {
        return find(record.parser().reader(xml)).map(this::result);
    }

    /** Reads as {@link #tryReadAll(InputStream)} does. Close the result to close the file. */
    public Stream<XmlResult<T>> tryReadAll(Path file) {
        return find(record.parser().reader(file)).map(this::result);
    }

    /**
     * Reads a result for each record, as {@link Pickler#tryReadAll(InputStream)} does. An ancestor that is missing or does
     * not fit makes each record in it a failure.
     */
    public Stream<XmlResult<T>> tryReadAll(InputStream in) {
        return find(record.parser().reader(in)).map(this::result);
    }

    /** Reads as {@link #tryReadAll(InputStream)} does. */
    public Stream<XmlResult<T>> tryReadAll(Reader in) {
        return find(record.parser().reader(in)).map(this::result);
    }

    private Stream<Found> find(XmlReader reader) {
        RecordSearch search = record.search();
        List<HeaderKeeper> keepers = new ArrayList<>();
        for (Pickler<?> ancestor : ancestors) {
            keepers.add(new HeaderKeeper(ancestor.description, record.parser(), ancestor::readElement));
        }
        return reader.select(event -> {
            if (event.type() == EventType.START_ELEMENT && search.isRecord(event.name())) {
                List<XmlResult<?>> headers = keepers.isEmpty() ? List.of() : headers(keepers, event);
                return new Found(event.take(), headers);
            }
            search.pass(event);
            for (int i = 0; i < keepers.size(); i++) {
                keepers.get(i).pass(event);
            }
            return null;
        });
    }

    private static List<XmlResult<?>> headers(List<HeaderKeeper> keepers, PassedEvent record) {
        List<XmlResult<?>> headers = new ArrayList<>(keepers.size());
        for (HeaderKeeper keeper : keepers) {
            headers.add(keeper.headerOf(record));
        }
        return headers;
    }

    @SuppressWarnings({"unchecked", "NullAway"}) // within() makes T just these pairs around the record's type
    private T value(Found found) {
        Object value = record.read(found.record());
        for (int i = 0; i < ancestors.size(); i++) {
            value = Pair.of(found.ancestors().get(i).orElseThrow(), value);
        }
        return (T) value;
    }

    private XmlResult<T> result(Found found) {
        return XmlResult.<T>of(() -> value(found));
    }
}
