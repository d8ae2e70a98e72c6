package dev.brine.xml.pickle.text;

import java.util.Optional;

/** What a format may need to know about the place that its text comes from. */
public interface ReadContext {
    /** Returns the namespace that a prefix has there. The empty prefix gives the default namespace. */
    Optional<String> namespaceOf(String prefix);

    /** Returns the most digits that a big number may have. */
    long maxDigits();
}
