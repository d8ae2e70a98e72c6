package dev.brine.xml.generic;

import java.lang.invoke.MethodType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A type with its type arguments, and with whether each may be null. Capture one with an anonymous subclass:
 *
 * <pre>{@code
 * TypeToken<List<Book>> books = new TypeToken<List<Book>>() {};
 * }</pre>
 *
 * <p>Primitive types are boxed, {@code ? extends X} is {@code X}, and an argument that is not known is {@code Object}.
 * An array has one argument, the type of its items.
 *
 * @param <T> the type
 */
public class TypeToken<T extends @Nullable Object> {
    private final Class<?> rawType;
    private final List<TypeToken<?>> arguments;
    private final boolean nullable;

    /**
     * Captures the type argument of a direct subclass.
     *
     * @throws IllegalArgumentException if that argument is missing or holds a type variable
     */
    protected TypeToken() {
        if (getClass().getSuperclass() != TypeToken.class
                || !(getClass().getAnnotatedSuperclass() instanceof AnnotatedParameterizedType captured)) {
            throw new IllegalArgumentException("a type token needs a type argument: new TypeToken<List<Book>>() {}");
        }
        TypeToken<?> type = JavaTypes.resolve(captured.getAnnotatedActualTypeArguments()[0], Map.of());
        this.rawType = type.rawType;
        this.arguments = type.arguments;
        this.nullable = type.nullable;
    }

    private TypeToken(Class<?> rawType, List<TypeToken<?>> arguments, boolean nullable) {
        this.rawType = rawType;
        this.arguments = arguments;
        this.nullable = nullable;
    }

    /**
     * Returns the token of a class. Its type arguments, if it takes any, are {@code Object}.
     *
     * @param type the class
     * @param <T> the type
     * @return a token that is not nullable
     */
    public static <T> TypeToken<T> of(Class<T> type) {
        List<TypeToken<?>> arguments;
        if (type.isArray()) {
            arguments = List.of(of(type.getComponentType()));
        } else {
            int count = type.getTypeParameters().length;
            arguments = count == 0 ? List.of() : Collections.nCopies(count, of(Object.class));
        }
        return new TypeToken<>(
                type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type, arguments, false);
    }

    /**
     * Returns the token of a class with the given type arguments.
     *
     * @param rawType the class
     * @param arguments one for each type parameter, or the item type of an array; none means {@link #of(Class)}
     * @return a token that is not nullable
     * @throws IllegalArgumentException if the number of arguments is wrong
     */
    public static TypeToken<?> of(Class<?> rawType, List<? extends TypeToken<?>> arguments) {
        if (arguments.isEmpty()) {
            return of(rawType);
        }
        int expected = rawType.isArray() ? 1 : rawType.getTypeParameters().length;
        if (arguments.size() != expected) {
            throw new IllegalArgumentException(
                    rawType.getTypeName() + " takes " + expected + " type arguments, not " + arguments.size());
        }
        List<TypeToken<?>> plain = new ArrayList<>();
        for (TypeToken<?> argument : arguments) {
            plain.add(argument.plain());
        }
        return new TypeToken<>(rawType, List.copyOf(plain), false);
    }

    /**
     * Returns the class, without its type arguments.
     *
     * @return the class, never a primitive one
     */
    public final Class<?> rawType() {
        return rawType;
    }

    /**
     * Returns the type arguments, or the item type of an array.
     *
     * @return an unmodifiable list
     */
    public final List<TypeToken<?>> arguments() {
        return arguments;
    }

    /**
     * Tells whether null is a value of this type.
     *
     * @return true for a type marked {@code @Nullable}
     */
    public final boolean isNullable() {
        return nullable;
    }

    /**
     * Returns this type with or without null among its values.
     *
     * @param nullable whether null is a value
     * @return a copy
     */
    public final TypeToken<T> withNullable(boolean nullable) {
        return new TypeToken<>(rawType, arguments, nullable);
    }

    /** A copy that is safe to keep: a capturing subclass would hold its class loader and enclosing instance. */
    final TypeToken<T> plain() {
        return withNullable(nullable);
    }

    final TypeToken<?> argument(int index) {
        return arguments.get(index);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof TypeToken<?> that
                && rawType == that.rawType
                && nullable == that.nullable
                && arguments.equals(that.arguments);
    }

    @Override
    public final int hashCode() {
        return (rawType.hashCode() * 31 + arguments.hashCode()) * 2 + (nullable ? 1 : 0);
    }

    /** Returns the type as Java source spells it, with simple class names. */
    @Override
    public final String toString() {
        if (rawType.isArray()) {
            String item = rawType.getComponentType().isPrimitive()
                    ? rawType.getComponentType().getName()
                    : argument(0).toString();
            return item + (nullable ? " @Nullable []" : "[]");
        }
        StringJoiner listed = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (TypeToken<?> argument : arguments) {
            listed.add(argument.toString());
        }
        String name = rawType.isAnonymousClass() ? rawType.getName() : rawType.getSimpleName();
        return (nullable ? "@Nullable " : "") + name + listed;
    }
}
