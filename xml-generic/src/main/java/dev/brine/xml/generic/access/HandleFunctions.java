package dev.brine.xml.generic.access;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a class of its own for each method handle, because the JIT inlines through a handle only if it is a constant.
 * {@code LambdaMetafactory} would do the same, but it needs full access to the target's module, which an exported
 * package does not give. The classes are hidden, so each is unloaded with its function.
 */
final class HandleFunctions {
    private static final MethodType UNARY = MethodType.genericMethodType(1);
    private static final byte[] CLASS_FILE =
            FunctionClassFile.named(HandleFunctions.class.getName().concat("$Bound"));

    private HandleFunctions() {}

    /** Wraps a handle that takes one argument. */
    static Function<@Nullable Object, @Nullable Object> unary(MethodHandle handle) {
        return define(handle);
    }

    /** Wraps a handle so that it takes its arguments from an array. */
    static Function<@Nullable Object[], Object> spreading(MethodHandle handle) {
        // Erasing first lets all handles of one arity share the spreader's generated code.
        MethodHandle erased = handle.asType(handle.type().generic());
        return define(erased.asSpreader(Object[].class, handle.type().parameterCount()));
    }

    @SuppressWarnings("unchecked") // The handle casts its argument, and the two callers know what it returns.
    private static <A extends @Nullable Object, R extends @Nullable Object> Function<A, R> define(MethodHandle handle) {
        try {
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(CLASS_FILE, handle.asType(UNARY), true)
                    .lookupClass();
            return (Function<A, R>) copy.getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot define a function for " + handle, e);
        }
    }
}
