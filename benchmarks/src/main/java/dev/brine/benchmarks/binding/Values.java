package dev.brine.benchmarks.binding;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Makes records, beans and data classes comparable with each other. */
public final class Values {
    private Values() {}

    /** Turns an object into nested maps by field name. Null and empty lists are left out, as XML has neither. */
    public static Object of(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(Values::of).toList();
        }
        if (value instanceof String
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Temporal) {
            return value;
        }
        Map<String, Object> fields = new TreeMap<>();
        for (Field field : value.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
                field.setAccessible(true);
                try {
                    Object content = field.get(value);
                    if (content != null && !content.equals(List.of())) {
                        fields.put(field.getName(), of(content));
                    }
                } catch (IllegalAccessException e) {
                    throw new IllegalStateException(e);
                }
            }
        }
        return fields;
    }
}
