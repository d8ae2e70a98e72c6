package dev.brine.xml.pickle.write;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Matching;
import dev.brine.xml.render.XmlWriter;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/** A description compiled for writing. It is safe to share between threads. */
public final class CompiledWriter {
    private final ValueWriter root;

    public CompiledWriter(Description description) {
        root = new WriterCompiler(description).content(description, Matching.USUAL);
    }

    /** Writes a value where {@code out} stands, within the limits of the parser that is to read it. */
    public void write(@Nullable Object value, XmlWriter out, XmlParser parser) {
        Writing writing = new Writing(out, parser);
        try {
            root.write(value, writing, ValueWriter.BOTH);
        } catch (XmlException e) {
            // One that is about input comes from a user's function, and needs the path of the output.
            throw e.location().isEmpty() && e.kind() != XmlException.Kind.BINDING ? e : writing.refusal(e, "");
        } catch (UncheckedIOException e) {
            throw e;
        } catch (Exception e) {
            // The writer still stands where the value was found unfit, or where a user's code threw.
            throw writing.refusal(e, "");
        }
    }
}
