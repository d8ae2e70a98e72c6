package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.input.InputElement;
import org.jspecify.annotations.Nullable;

/** How to read an element whose name has matched, and what that claims inside the element. */
record ChildReader(ElementReader reader, Claims content) {
    @Nullable
    Object read(InputElement child, Reading reading, boolean isItem) {
        if (reading.ledger != null) {
            reading.ledger.enter(child, content, isItem);
        }
        // Testing for the commonest kind lets the JIT inline its call.
        return reader instanceof ElementReaders.Leaf leaf ? leaf.read(child, reading) : reader.read(child, reading);
    }
}
