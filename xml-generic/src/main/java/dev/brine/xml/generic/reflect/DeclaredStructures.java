package dev.brine.xml.generic.reflect;

import dev.brine.xml.generic.access.MemberAccess;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import dev.brine.xml.generic.model.Structure.Component;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The structures of records and of sealed types. */
public final class DeclaredStructures {
    private DeclaredStructures() {}

    public static @Nullable Structure describe(JavaType type, MemberAccess members) {
        Class<?> raw = type.rawType();
        if (raw.isRecord()) {
            return product(type, members);
        }
        // A sealed class that is not abstract has values that belong to none of its subclasses.
        return raw.isSealed() && !raw.isEnum() && Modifier.isAbstract(raw.getModifiers()) ? sum(type) : null;
    }

    private static Structure product(JavaType type, MemberAccess members) {
        Map<Type, JavaType> variables = TypeResolver.variables(type);
        RecordComponent[] declared = type.rawType().getRecordComponents();
        Class<?>[] parameters = new Class<?>[declared.length];
        List<Component> components = new ArrayList<>();
        for (int i = 0; i < declared.length; i++) {
            RecordComponent component = declared[i];
            parameters[i] = component.getType();
            components.add(new Component(
                    component.getName(),
                    typeOf(component, variables),
                    members.getter(component.getAccessor()),
                    List.of(component.getAnnotations()),
                    /* hasDefault= */ false,
                    /* isWritten= */ true));
        }
        try {
            return new Structure.Product(
                    components, members.factory(type.rawType().getDeclaredConstructor(parameters)));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " has no canonical constructor", e);
        }
    }

    private static JavaType typeOf(RecordComponent component, Map<Type, JavaType> variables) {
        JavaType type = TypeResolver.resolve(component.getAnnotatedType(), variables);
        if (component.getType().isPrimitive()) {
            return type.withNullable(false);
        }
        // Annotations older than records land on the accessor rather than on the type or the component.
        boolean declaredNullable =
                TypeResolver.isMarkedNullable(component) || TypeResolver.isMarkedNullable(component.getAccessor());
        return declaredNullable ? type.withNullable(true) : type;
    }

    private static Structure sum(JavaType type) {
        List<JavaType> cases = new ArrayList<>();
        for (Class<?> subclass : type.rawType().getPermittedSubclasses()) {
            TypeResolver.asCaseOf(type, subclass).ifPresent(cases::add);
        }
        return new Structure.Sum(cases);
    }
}
