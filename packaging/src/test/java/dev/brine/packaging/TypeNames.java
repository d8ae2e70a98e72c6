package dev.brine.packaging;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Spells types the same on every JDK, which reflection's own {@code toString} does not. */
final class TypeNames {
    private TypeNames() {}

    /** The type, with {@code ?} after each part that is nullable. */
    static String of(AnnotatedType type) {
        return bare(type) + (type.isAnnotationPresent(Nullable.class) ? "?" : "");
    }

    static String of(Class<?> type) {
        return type.getName().replaceFirst("^java\\.lang\\.(?=[A-Z])", "").replace('$', '.');
    }

    static String list(AnnotatedType[] types, String separator) {
        return Arrays.stream(types).map(TypeNames::of).collect(joining(separator));
    }

    /** Type parameters in angle brackets, or nothing. */
    static String parameters(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Arrays.stream(variables)
                        .map(variable -> variable.getName() + bounds(" extends ", variable.getAnnotatedBounds()))
                        .collect(joining(", ", "<", ">"));
    }

    private static String bare(AnnotatedType type) {
        if (type instanceof AnnotatedArrayType array) {
            return of(array.getAnnotatedGenericComponentType()) + "[]";
        }
        if (type instanceof AnnotatedParameterizedType generic) {
            Class<?> raw = (Class<?>) ((ParameterizedType) type.getType()).getRawType();
            return of(raw) + "<" + list(generic.getAnnotatedActualTypeArguments(), ", ") + ">";
        }
        if (type instanceof AnnotatedWildcardType wildcard) {
            return "?" + bounds(" extends ", wildcard.getAnnotatedUpperBounds())
                    + bounds(" super ", wildcard.getAnnotatedLowerBounds());
        }
        return type.getType() instanceof Class<?> plain
                ? of(plain)
                : type.getType().getTypeName();
    }

    private static String bounds(String keyword, AnnotatedType[] bounds) {
        String text = list(bounds, " & ");
        return text.isEmpty() || (text.equals("Object") && keyword.equals(" extends ")) ? "" : keyword + text;
    }
}
