package dev.brine.xml.pickle.write;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.jit.Tiered;
import dev.brine.xml.pickle.shape.Matching;
import dev.brine.xml.pickle.shape.Shape;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.render.XmlWriter;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/** A shape compiled for writing. It is safe to share between threads. */
public final class ShapeWriter {
    private final Tiered<Part> root;

    public ShapeWriter(Shape shape) {
        root = new Tiered<>(
                MethodHandles.lookup(),
                specializer -> new WriterCompiler(specializer).scope(shape, Surroundings.alone(Matching.USUAL)));
    }

    /** Writes a value where {@code out} stands, within the limits of the parser that is to read it. */
    public void write(@Nullable Object value, XmlWriter out, XmlParser parser) {
        Writing writing = new Writing(out, parser);
        try {
            root.get().write(value, writing, Part.BOTH);
            root.count(writing.elements);
        } catch (Writing.TooDeep e) {
            throw writing.tooDeep(false);
        } catch (StackOverflowError e) {
            throw writing.tooDeep(true);
        } catch (XmlException e) {
            throw e.location().isEmpty() && e.kind() != XmlException.Kind.BINDING ? e : writing.refuse(e, "");
        } catch (UncheckedIOException e) {
            throw e;
        } catch (Exception e) {
            // A user's getter, collection or equals method threw. The writer still stands where that happened.
            throw writing.refuse(e, "");
        }
    }
}
