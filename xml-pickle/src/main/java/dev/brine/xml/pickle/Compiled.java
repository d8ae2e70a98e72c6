package dev.brine.xml.pickle;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.read.ShapeReader;
import dev.brine.xml.pickle.shape.Checker;
import dev.brine.xml.pickle.shape.Matching;
import dev.brine.xml.pickle.shape.Shape;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.pickle.write.ShapeWriter;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The readers and the writer of a shape, each made at first use. Two threads may both make one, which is harmless. */
final class Compiled {
    private final Shape shape;
    private volatile @Nullable ShapeReader elementReader;
    private volatile @Nullable ShapeReader contentReader;
    private volatile @Nullable ShapeWriter writer;

    Compiled(Shape shape) {
        this.shape = shape;
    }

    ShapeReader elementReader() {
        ShapeReader known = elementReader;
        if (known == null) {
            requireElement();
            known = ShapeReader.ofElement(checked());
            elementReader = known;
        }
        return known;
    }

    ShapeReader contentReader() {
        ShapeReader known = contentReader;
        if (known == null) {
            known = ShapeReader.ofContent(checked(), Surroundings.alone(Matching.USUAL));
            contentReader = known;
        }
        return known;
    }

    ShapeWriter writer() {
        ShapeWriter known = writer;
        if (known == null) {
            known = new ShapeWriter(checked());
            writer = known;
        }
        return known;
    }

    /** Returns the test for the names of the elements that this shape reads. */
    Predicate<Name> matcher() {
        requireElement();
        return name -> ShapeReader.matches(shape, name);
    }

    void requireElement() {
        if (!shape.claims().isElement()) {
            throw new IllegalArgumentException("a document is exactly one element, but this pickler (for "
                    + shape.claims().describe() + ") is not; put element() around it");
        }
    }

    private Shape checked() {
        Checker.check(shape);
        return shape;
    }
}
