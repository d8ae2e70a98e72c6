package dev.brine.benchmarks.parsing;

import dev.brine.benchmarks.race.Contestant;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads every name, value and text from a StAX reader. */
interface StaxWalk {
    void walk(XMLStreamReader reader, Content content) throws XMLStreamException;

    /**
     * A copy of {@link StaxLoop} in a class of its own. The JIT profiles calls per class, so a loop that three parsers
     * shared would inline none of them, unlike the loop of a program that uses one.
     */
    static StaxWalk unshared() {
        try (InputStream code = Objects.requireNonNull(StaxLoop.class.getResourceAsStream("StaxLoop.class"))) {
            return MethodHandles.lookup()
                    .defineHiddenClass(code.readAllBytes(), true)
                    .lookupClass()
                    .asSubclass(StaxWalk.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException("cannot copy the StAX loop", e);
        }
    }

    /** The contestant that walks the readers which {@code open} makes. */
    default Contestant contestant(String name, int bytes, Callable<XMLStreamReader> open) {
        return new Contestant(
                name,
                bytes,
                blackhole -> walk(open.call(), new Content.Consumed(blackhole)),
                () -> Fingerprint.of(content -> walk(open.call(), content)));
    }
}
