package dev.brine.xml.generic.catalog;

import dev.brine.xml.generic.access.MemberAccess;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import org.jspecify.annotations.Nullable;

/** Asks the user's shape providers. They are public, so the public package implements this. */
public interface Describers {
    /** Asks the providers that were given to the deriver. Returns null if none describes the type. */
    @Nullable
    Structure askGiven(JavaType type, MemberAccess members);

    /** Asks the providers that are installed as services. Returns null if none describes the type. */
    @Nullable
    Structure askInstalled(JavaType type, MemberAccess members);
}
