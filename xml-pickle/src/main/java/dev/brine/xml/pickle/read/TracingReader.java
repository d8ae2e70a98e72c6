package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Surroundings;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.Ledger;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads an element and also notes, for each element in it, the value that it gave and the variants that read it. It is
 * compiled apart from the usual readers, so that those pay nothing for this.
 */
public final class TracingReader {
    private final CompiledReader roots;

    public TracingReader(Description element) {
        roots = new CompiledReader(element.claims(), new Compiler().children(List.of(element)), null);
    }

    /** {@code aliases} are other local names that the element may have. */
    public @Nullable Object read(InputElement element, Set<String> aliases, Ledger ledger) {
        try {
            return roots.readerOf(element, aliases).read(element, new Reading(element, ledger), false);
        } catch (Mismatch mismatch) {
            throw mismatch.report();
        }
    }

    private static final class Compiler extends ReaderCompiler {
        @Override
        ChildReader child(Description element, @Nullable Name name) {
            ChildReader child = super.child(element, name);
            return new ChildReader(new Noting(child.reader(), element.resolved(), false), child.content());
        }

        @Override
        ElementReader separate(Description field, Surroundings around) {
            ElementReader reader = super.separate(field, around);
            return field.form() instanceof Form.Sum ? new Noting(reader, field, true) : reader;
        }

        @Override
        ElementReader content(Description content, Surroundings around) {
            ElementReader reader = super.content(content, around);
            boolean isVariant = around.rivals() != Claims.NONE;
            return isVariant ? new Noting(reader, content.resolved(), true) : reader;
        }
    }

    private record Noting(ElementReader inner, Description description, boolean inside)
            implements ElementReaders.Delegating {
        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            Object value = inner.read(element, reading);
            Objects.requireNonNull(reading.ledger).add(new Ledger.Yielded(element, description, inside, value));
            return value;
        }
    }
}
