package dev.brine.xml.generic.access;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A template that is never used as it stands: {@link HandleFunctions} defines a hidden class from its bytes for each
 * handle. The JIT inlines through a handle only if it is a constant, and each copy has its own static final field.
 */
final class HandleFunction implements Function<@Nullable Object, @Nullable Object> {
    private static final MethodHandle HANDLE = classData();

    private static MethodHandle classData() {
        try {
            return MethodHandles.classData(MethodHandles.lookup(), "_", MethodHandle.class);
        } catch (IllegalAccessException e) {
            throw new LinkageError("a class cannot read its own class data", e);
        }
    }

    @Override
    public @Nullable Object apply(@Nullable Object argument) {
        try {
            return HANDLE.invokeExact(argument);
        } catch (Throwable e) {
            throw HandleFunction.<RuntimeException>undeclared(e);
        }
    }

    /** Kotlin throws checked exceptions freely, and a wrapper would take their place as the cause of the error. */
    @SuppressWarnings("unchecked") // The cast is erased, which is what lets the exception pass unchanged.
    private static <E extends Throwable> RuntimeException undeclared(Throwable thrown) throws E {
        throw (E) thrown;
    }
}
