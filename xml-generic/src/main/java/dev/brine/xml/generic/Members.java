package dev.brine.xml.generic;

import dev.brine.xml.generic.access.MemberAccess;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns constructors, methods and fields into functions that run without reflection. Each has a class of its own,
 * as a lambda has.
 *
 * <p>It reaches the public members of exported packages, all members of open packages and of the class path, and
 * whatever a {@linkplain Deriver#withLookup lookup} reaches. For any other it throws an
 * {@link IllegalArgumentException} that says what to add.
 */
public final class Members {
    private final MemberAccess access;

    Members(MemberAccess access) {
        this.access = access;
    }

    /**
     * Returns a function that calls a method.
     *
     * @param method an instance method with no parameter, or a static method with one
     */
    public Function<@Nullable Object, @Nullable Object> getter(Method method) {
        return access.getter(method);
    }

    /**
     * Returns a function that reads a field.
     *
     * @return a function from the receiver, which a static field ignores, to the field's value
     */
    public Function<@Nullable Object, @Nullable Object> getter(Field field) {
        return access.getter(field);
    }

    /**
     * Returns a function that makes a value.
     *
     * @param factory a constructor or a static method
     */
    public Function<@Nullable Object[], Object> factory(Executable factory) {
        return access.factory(factory);
    }
}
