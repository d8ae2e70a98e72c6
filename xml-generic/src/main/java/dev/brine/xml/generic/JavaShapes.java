package dev.brine.xml.generic;

import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The shapes of records and of sealed types. */
final class JavaShapes {
    private JavaShapes() {}

    static @Nullable Shape describe(TypeToken<?> type, Members members) {
        Class<?> raw = type.rawType();
        if (raw.isRecord()) {
            return product(type, members);
        }
        // A sealed class that is not abstract has values that belong to none of its subclasses.
        return raw.isSealed() && !raw.isEnum() && Modifier.isAbstract(raw.getModifiers()) ? sum(type) : null;
    }

    private static Shape product(TypeToken<?> type, Members members) {
        Map<Type, TypeToken<?>> variables = JavaTypes.variables(type);
        RecordComponent[] declared = type.rawType().getRecordComponents();
        Class<?>[] parameters = new Class<?>[declared.length];
        List<Shape.Component> components = new ArrayList<>();
        for (int i = 0; i < declared.length; i++) {
            RecordComponent component = declared[i];
            parameters[i] = component.getType();
            components.add(Shape.Component.of(
                            component.getName(), typeOf(component, variables), members.getter(component.getAccessor()))
                    .withAnnotations(List.of(component.getAnnotations())));
        }
        try {
            return Shape.Product.of(components, members.factory(type.rawType().getDeclaredConstructor(parameters)));
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(type + " has no canonical constructor", e);
        }
    }

    private static TypeToken<?> typeOf(RecordComponent component, Map<Type, TypeToken<?>> variables) {
        TypeToken<?> type = JavaTypes.resolve(component.getAnnotatedType(), variables);
        if (component.getType().isPrimitive()) {
            return type.withNullable(false);
        }
        // Annotations older than records land on the accessor rather than on the type or the component.
        boolean declaredNullable =
                JavaTypes.isMarkedNullable(component) || JavaTypes.isMarkedNullable(component.getAccessor());
        return declaredNullable ? type.withNullable(true) : type;
    }

    private static Shape sum(TypeToken<?> type) {
        List<TypeToken<?>> cases = new ArrayList<>();
        for (Class<?> subclass : type.rawType().getPermittedSubclasses()) {
            JavaTypes.asCaseOf(type, subclass).ifPresent(cases::add);
        }
        return Shape.Sum.of(cases);
    }
}
