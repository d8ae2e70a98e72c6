package dev.brine.xml.generic;

import java.util.ArrayList;
import java.util.List;

/** The {@code name} of each constructor of one type: its simple name, qualified only if another has the same. */
final class ConstructorNames {
    private final List<Class<?>> classes = new ArrayList<>();
    private final List<String> simpleNames = new ArrayList<>();

    ConstructorNames(List<TypeToken<?>> cases, Catalog catalog) {
        for (TypeToken<?> each : cases) {
            classes.add(each.rawType());
            if (catalog.kind(each) == Kind.ENUM) {
                for (Object constant : each.rawType().getEnumConstants()) {
                    simpleNames.add(((Enum<?>) constant).name());
                }
            } else {
                simpleNames.add(each.rawType().getSimpleName());
            }
        }
    }

    String of(Class<?> type) {
        List<Class<?>> namesakes = classes.stream()
                .filter(other -> other != type && other.getSimpleName().equals(type.getSimpleName()))
                .toList();
        return XmlNames.distinctName(type, namesakes);
    }

    String of(Enum<?> constant) {
        String name = constant.name();
        boolean shared = simpleNames.indexOf(name) != simpleNames.lastIndexOf(name);
        return shared ? of(constant.getDeclaringClass()) + "." + name : name;
    }
}
