package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.input.InputElement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Readers that hand the whole element to one of several variants. */
final class ChoiceReaders {
    private ChoiceReaders() {}

    static ElementReader firstOf(List<ElementReader> variants) {
        return variants.size() == 1 ? variants.get(0) : new ElementReaders.Backtracking(new FirstOf(variants));
    }

    private record FirstOf(List<ElementReader> variants) implements ElementReader {
        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            List<Mismatch> failures = new ArrayList<>();
            int checkpoint = reading.checkpoint();
            for (ElementReader variant : variants) {
                try {
                    return variant.read(element, reading);
                } catch (Mismatch mismatch) {
                    reading.undoSince(checkpoint);
                    failures.add(mismatch);
                }
            }
            throw Mismatch.ofAll(element, failures);
        }

        @Override
        public void findRecursion(InputElement element, List<Reading.Task> found) {
            for (ElementReader variant : variants) {
                variant.findRecursion(element, found);
            }
        }
    }

    /** Chooses by a user's test of the children that either variant names. */
    record Tested(Predicate<Iterable<InputElement>> test, Share named, ElementReader ifTrue, ElementReader otherwise)
            implements ElementReader {
        @Override
        public @Nullable Object read(InputElement element, Reading reading) {
            return variant(element).read(element, reading);
        }

        @Override
        public void findRecursion(InputElement element, List<Reading.Task> found) {
            try {
                variant(element).findRecursion(element, found);
            } catch (Mismatch mismatch) {
                // Reading stops at the same fault, and so goes no deeper.
            }
        }

        private ElementReader variant(InputElement element) {
            try {
                return test.test(element.children(name -> isNamed(name, element))) ? ifTrue : otherwise;
            } catch (XmlException e) {
                throw e;
            } catch (Exception e) {
                throw Mismatch.ofUserCode(element, InputElement.NO_ATTRIBUTE, e);
            }
        }

        private boolean isNamed(Name found, InputElement parent) {
            Name claimed = named.claimedElement(found, parent);
            return claimed != null && named.own().elements().contains(claimed);
        }
    }
}
