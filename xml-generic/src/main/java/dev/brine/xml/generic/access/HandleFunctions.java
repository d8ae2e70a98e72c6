package dev.brine.xml.generic.access;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class of its own for each method handle. {@code LambdaMetafactory} would do the same, but it needs full
 * access to the target's module, which an exported package does not give. The classes are hidden and not tied to a
 * loader, so each is unloaded with its function.
 */
public final class HandleFunctions {
    private static final MethodType UNARY = MethodType.genericMethodType(1);
    private static final byte[] TEMPLATE = readTemplate();

    private HandleFunctions() {}

    /** Wraps a handle that takes one argument. */
    public static Function<@Nullable Object, @Nullable Object> unary(MethodHandle handle) {
        return define(handle);
    }

    /** Wraps a handle so that it takes its arguments from an array. */
    public static Function<@Nullable Object[], Object> spreading(MethodHandle handle) {
        // Erasing first lets all handles of one arity share the spreader's generated code.
        MethodHandle erased = handle.asType(handle.type().generic());
        return define(erased.asSpreader(Object[].class, handle.type().parameterCount()));
    }

    @SuppressWarnings("unchecked") // The handle casts its argument, and the two callers know what it returns.
    private static <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> define(MethodHandle handle) {
        try {
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(TEMPLATE, handle.asType(UNARY), true)
                    .lookupClass();
            return (Function<A, R>) copy.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot define a function for " + handle, e);
        }
    }

    private static byte[] readTemplate() {
        try (InputStream in = HandleFunction.class.getResourceAsStream("HandleFunction.class")) {
            if (in == null) {
                throw new LinkageError("the class loader of xml-generic does not serve HandleFunction.class");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
