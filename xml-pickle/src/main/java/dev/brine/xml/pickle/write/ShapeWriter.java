package dev.brine.xml.pickle.write;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.shape.Matching;
import dev.brine.xml.pickle.shape.Shape;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.render.XmlWriter;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A shape compiled for writing. It is safe to share between threads. */
public final class ShapeWriter {
    private final Part root;

    public ShapeWriter(Shape shape) {
        root = new WriterCompiler().scope(shape, Surroundings.alone(Matching.USUAL));
    }

    /** Writes a value where {@code out} stands, within the limits of the parser that is to read it. */
    public void write(@Nullable Object value, XmlWriter out, XmlParser parser) {
        Writing writing = new Writing(out, parser);
        try {
            root.write(value, writing, Part.BOTH);
        } catch (Writing.TooDeep e) {
            throw writing.tooDeep(false);
        } catch (StackOverflowError e) {
            throw writing.tooDeep(true);
        } catch (XmlException | UncheckedIOException e) {
            throw e;
        } catch (RuntimeException e) {
            // A user's collection or equals method threw.
            throw writing.refuse(e, "");
        }
    }
}
