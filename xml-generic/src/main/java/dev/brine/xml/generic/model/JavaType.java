package dev.brine.xml.generic.model;

import java.lang.invoke.MethodType;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A class with its type arguments, and whether null is a value. The class is never primitive, and an array has the type
 * of its items as its one argument.
 *
 * @param variant 0, or a number that sets the type apart in one derivation, because a component gives it a codec
 */
public record JavaType(Class<?> rawType, List<JavaType> arguments, boolean isNullable, int variant) {
    /** Type arguments, if the class takes any, are {@code Object}. */
    public static JavaType of(Class<?> type) {
        List<JavaType> arguments;
        if (type.isArray()) {
            arguments = List.of(of(type.getComponentType()));
        } else {
            int count = type.getTypeParameters().length;
            arguments = count == 0 ? List.of() : Collections.nCopies(count, of(Object.class));
        }
        return new JavaType(
                type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type, arguments, false, 0);
    }

    public static JavaType of(Class<?> rawType, List<JavaType> arguments) {
        if (arguments.isEmpty()) {
            return of(rawType);
        }
        int expected = rawType.isArray() ? 1 : rawType.getTypeParameters().length;
        if (arguments.size() != expected) {
            throw new IllegalArgumentException(
                    rawType.getTypeName() + " takes " + expected + " type arguments, not " + arguments.size());
        }
        return new JavaType(rawType, List.copyOf(arguments), false, 0);
    }

    public JavaType withNullable(boolean nullable) {
        return new JavaType(rawType, arguments, nullable, variant);
    }

    public JavaType withVariant(int number) {
        return new JavaType(rawType, arguments, isNullable, number);
    }

    public JavaType argument(int index) {
        return arguments.get(index);
    }

    public boolean isListOf(Class<?> item) {
        return equals(of(List.class, List.of(of(item))));
    }

    // A record's own equals and hashCode are linked on first use, which would slow every program's start.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof JavaType that
                && rawType == that.rawType
                && isNullable == that.isNullable
                && variant == that.variant
                && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return (rawType.hashCode() * 31 + arguments.hashCode() + variant) * 2 + (isNullable ? 1 : 0);
    }

    @Override
    public String toString() {
        if (rawType.isArray()) {
            String item = rawType.getComponentType().isPrimitive()
                    ? rawType.getComponentType().getName()
                    : argument(0).toString();
            return item + (isNullable ? " @Nullable []" : "[]");
        }
        StringJoiner listed = new StringJoiner(", ", "<", ">").setEmptyValue("");
        for (JavaType argument : arguments) {
            listed.add(argument.toString());
        }
        String name = rawType.isAnonymousClass() ? rawType.getName() : rawType.getSimpleName();
        return (isNullable ? "@Nullable " : "") + name + listed;
    }
}
