package dev.brine.xml.generic;

import dev.brine.xml.pickle.Pickler;
import org.jspecify.annotations.Nullable;

/** A set of rules that gives each type its XML. */
interface Layout extends Derivation.ContentRule {
    /** The pickler of a document's root element. */
    Pickler<@Nullable Object> root(TypeToken<?> type);

    /** The content of an element that a hand-written pickler names, and may put other fields in. */
    Pickler<@Nullable Object> sharedContent(TypeToken<?> type);
}
