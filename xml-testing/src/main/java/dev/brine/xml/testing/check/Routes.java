package dev.brine.xml.testing.check;

import dev.brine.xml.Element;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.render.XmlRenderer;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Every way out of a pickler and back in. */
public final class Routes<T extends @Nullable Object> {
    private record Route<T extends @Nullable Object, X>(
            String name, Function<T, X> write, Function<X, T> read, Function<X, String> show) {}

    private final List<Route<T, ?>> routes;
    private final Display display;
    private final Difference difference;
    private final @Nullable BiPredicate<? super T, ? super T> equality;

    /** A pickler that is not one element is tried as the content of one. */
    public Routes(Pickler<T> given, Deriver deriver, @Nullable BiPredicate<? super T, ? super T> equality) {
        Pickler<T> pickler = given.isElement()
                ? given
                : Picklers.element("value", given).withParser(given.parser()).withRenderer(given.renderer());
        Function<byte[], String> showBytes = bytes -> new String(bytes, StandardCharsets.UTF_8);
        Inspector inspector = new Inspector(deriver);
        this.display = new Display(inspector);
        this.difference = new Difference(inspector);
        this.equality = equality;
        this.routes = List.of(
                text("compact text", pickler.withRenderer(XmlRenderer.compact())),
                text("pretty text", pickler.withRenderer(XmlRenderer.pretty())),
                new Route<T, byte[]>("bytes", pickler::toBytes, pickler::read, showBytes),
                new Route<T, Element>("a tree", pickler::toElement, pickler::read, Element::toString),
                new Route<T, byte[]>(
                        "byte streams",
                        value -> streamBytes(pickler, value),
                        bytes -> pickler.read(inSmallReads(bytes)),
                        showBytes),
                new Route<T, String>(
                        "character streams",
                        value -> streamText(pickler, value),
                        xml -> pickler.read(new StringReader(xml)),
                        xml -> xml),
                new Route<T, byte[]>("readAll", pickler::toBytes, bytes -> onlyRecord(pickler, bytes), showBytes));
    }

    /** The failure on the first route that has one. A refusal may be skipped, so any other failure goes before it. */
    public Optional<Failure> failure(T value) {
        Optional<Failure> refusal = Optional.empty();
        for (Route<T, ?> route : routes) {
            Optional<Failure> failure = failure(route, value);
            if (failure.isPresent() && !failure.get().isRefusal()) {
                return failure;
            }
            refusal = refusal.isPresent() ? refusal : failure;
        }
        return refusal;
    }

    /** The failure on the route of an earlier one. Shrinking asks for this, as it is much less work. */
    Optional<Failure> failureLike(Failure earlier, T value) {
        return routes.stream()
                .filter(route -> route.name().equals(earlier.route()))
                .findFirst()
                .flatMap(route -> failure(route, value));
    }

    private <X> Optional<Failure> failure(Route<T, X> route, T value) {
        X written;
        try {
            written = route.write().apply(value);
        } catch (RuntimeException e) {
            return Optional.of(
                    new Failure(route.name(), display.of(value), null, "nothing, as writing threw " + e, null, e));
        }
        T back;
        try {
            back = route.read().apply(written);
        } catch (RuntimeException e) {
            String xml = route.show().apply(written);
            return Optional.of(
                    new Failure(route.name(), display.of(value), xml, "nothing, as reading threw " + e, null, e));
        }
        return compare(value, back)
                .map(how -> new Failure(
                        route.name(), display.of(value), route.show().apply(written), display.of(back), how, null));
    }

    private Optional<String> compare(T before, T after) {
        if (equality == null) {
            return difference.between(before, after);
        }
        return equality.test(before, after) ? Optional.empty() : Optional.of("by the equality that was given");
    }

    private static <T extends @Nullable Object> Route<T, String> text(String name, Pickler<T> pickler) {
        return new Route<T, String>(name, pickler::toXml, pickler::read, xml -> xml);
    }

    private static <T extends @Nullable Object> byte[] streamBytes(Pickler<T> pickler, T value) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pickler.write(value, out);
        return out.toByteArray();
    }

    private static <T extends @Nullable Object> String streamText(Pickler<T> pickler, T value) {
        StringWriter out = new StringWriter();
        pickler.write(value, out);
        return out.toString();
    }

    private static <T extends @Nullable Object> T onlyRecord(Pickler<T> pickler, byte[] bytes) {
        try (Stream<T> records = pickler.readAll(inSmallReads(bytes))) {
            List<T> all = records.toList();
            if (all.size() != 1) {
                throw new IllegalStateException("expected one record, found " + all.size());
            }
            return all.get(0);
        }
    }

    /** Seven bytes a read, so that reads end inside names, references and characters. */
    private static InputStream inSmallReads(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, 7));
            }
        };
    }
}
