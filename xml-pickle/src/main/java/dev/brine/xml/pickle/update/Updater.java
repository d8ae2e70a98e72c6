package dev.brine.xml.pickle.update;

import dev.brine.xml.parser.XmlEditor;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.write.CompiledWriter;
import dev.brine.xml.render.XmlRenderer;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A description of one element, compiled for updates. It is safe to share between threads. In each method,
 * {@code aliases} are other local names that the root may have.
 */
public final class Updater {
    private final VersionedModels models;

    public Updater(Description element) {
        this.models = new VersionedModels(element);
    }

    public byte[] update(byte[] original, @Nullable Object value, XmlParser parser, Set<String> aliases) {
        XmlEditor edited = edit(() -> XmlEditor.of(original, parser), value, parser, aliases);
        return edited == null ? original.clone() : edited.toBytes();
    }

    public String update(String original, @Nullable Object value, XmlParser parser, Set<String> aliases) {
        XmlEditor edited = edit(() -> XmlEditor.of(parser.parse(original)), value, parser, aliases);
        return edited == null ? original : edited.toXml();
    }

    /** Returns whether the file has changed. */
    public boolean update(Path file, @Nullable Object value, XmlParser parser, Set<String> aliases) {
        XmlEditor edited = edit(() -> XmlEditor.of(file, parser), value, parser, aliases);
        if (edited != null) {
            edited.write(file);
        }
        return edited != null;
    }

    private @Nullable XmlEditor edit(
            Supplier<XmlEditor> original, @Nullable Object value, XmlParser parser, Set<String> aliases) {
        XmlEditor first = original.get();
        UpdateModel model = models.modelFor(first.document().root());
        Runnable writing = () -> XmlRenderer.compact()
                .write(
                        out -> new CompiledWriter(model.description()).write(value, out, parser),
                        OutputStream.nullOutputStream());
        return new Update(model, value, aliases, writing).run(first, original);
    }
}
