package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.jit.Specializer;
import dev.brine.xml.pickle.jit.Tiered;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Shape;
import dev.brine.xml.pickle.shape.Surroundings;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A shape compiled for reading. It is safe to share between threads, and fails only with {@link XmlException}. */
public final class ShapeReader {
    private final Tiered<ElementReader> reader;

    private ShapeReader(Function<Specializer, ElementReader> compiler) {
        reader = new Tiered<>(MethodHandles.lookup(), compiler);
    }

    /** Compiles a shape that is one element, to be read from that element. */
    public static ShapeReader ofElement(Shape shape) {
        return new ShapeReader(
                specializer -> new ByName(new ReaderCompiler(specializer).items(List.of(shape)), shape.claims()));
    }

    /** Compiles any shape, to be read from the element that it stands in. */
    public static ShapeReader ofContent(Shape shape, Surroundings around) {
        return new ShapeReader(specializer -> new ReaderCompiler(specializer).content(shape, around));
    }

    /** Tells whether a shape that is one element would try to read an element of this name. */
    public static boolean matches(Shape shape, Name name) {
        return Shares.takesElement(shape.claims(), Claims.NONE, name);
    }

    public @Nullable Object read(ElementView element) {
        Reading reading = new Reading(element);
        try {
            Object value = reader.get().read(element, reading);
            reader.count(reading.elements);
            return value;
        } catch (Mismatch mismatch) {
            throw mismatch.report();
        } catch (StackOverflowError e) {
            // The parser's depth limit can be raised past any stack, and reading has changed nothing that is shared.
            String reason = "the elements nest too deeply for this thread's stack; lower the parser's Limit.DEPTH, or"
                    + " read on a thread with a larger stack";
            throw Mismatch.at(reading.overflowAt == null ? element : reading.overflowAt, () -> reason)
                    .report(XmlException.Kind.LIMIT, reason);
        }
    }

    private record ByName(ItemTable items, Claims claims) implements ElementReader {
        @Override
        public @Nullable Object read(ElementView element, Reading reading) {
            ElementReader found = items.find(element.name());
            if (found == null) {
                throw Complaints.unknownElement(element, claims);
            }
            return found.read(element, reading);
        }
    }
}
