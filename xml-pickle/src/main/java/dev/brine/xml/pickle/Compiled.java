package dev.brine.xml.pickle;

import dev.brine.xml.pickle.check.Checker;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Matching;
import dev.brine.xml.pickle.description.Surroundings;
import dev.brine.xml.pickle.read.CompiledReader;
import dev.brine.xml.pickle.update.Updater;
import dev.brine.xml.pickle.write.CompiledWriter;
import org.jspecify.annotations.Nullable;

/** The readers and the writer of a description, each made at first use. Two threads may both make one, harmlessly. */
final class Compiled {
    private final Description description;
    private volatile @Nullable CompiledReader elementReader;
    private volatile @Nullable CompiledReader contentReader;
    private volatile @Nullable CompiledWriter writer;
    private volatile @Nullable Updater updater;

    Compiled(Description description) {
        this.description = description;
    }

    CompiledReader elementReader() {
        CompiledReader known = elementReader;
        if (known == null) {
            requireElement();
            known = CompiledReader.ofElement(description);
            elementReader = known;
        }
        return known;
    }

    CompiledReader contentReader() {
        CompiledReader known = contentReader;
        if (known == null) {
            Checker.checkAll(description);
            known = CompiledReader.ofContent(description, Surroundings.alone(Matching.USUAL));
            contentReader = known;
        }
        return known;
    }

    CompiledWriter writer() {
        CompiledWriter known = writer;
        if (known == null) {
            Checker.checkAll(description);
            known = new CompiledWriter(description);
            writer = known;
        }
        return known;
    }

    Updater updater() {
        Updater known = updater;
        if (known == null) {
            requireElement();
            known = new Updater(description);
            updater = known;
        }
        return known;
    }

    /** Checks the description, and that it can be a document's root. */
    void requireElement() {
        Checker.checkAll(description);
        if (!description.claims().isElement()) {
            throw new IllegalArgumentException("a document is exactly one element, but this pickler (for "
                    + description.claims().describe() + ") is not; put element() around it");
        }
    }
}
