package dev.brine.xml.pickle.description;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The test of a variant that is only read. Unlike a user's function, it shows that the variant is never written. */
public enum NoValue implements Predicate<@Nullable Object> {
    INSTANCE;

    @Override
    public boolean test(@Nullable Object value) {
        return false;
    }
}
