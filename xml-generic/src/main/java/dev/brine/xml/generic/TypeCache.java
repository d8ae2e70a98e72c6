package dev.brine.xml.generic;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what was derived without keeping a class loader alive. A value refers to Brine's classes and to those of its
 * type, so it is stored with the one whose loader is furthest from the root: the others outlive that loader anyway.
 */
final class TypeCache<V> {
    private final Map<TypeToken<?>, V> withBrine = new ConcurrentHashMap<>();
    private final ClassValue<Map<TypeToken<?>, V>> withClass = new MapForClass<>();

    @Nullable
    V get(TypeToken<?> type) {
        Map<TypeToken<?>, V> home = home(type);
        return home == null ? null : home.get(type);
    }

    /** Returns the value that is now cached, which is another thread's if that came first. */
    V keep(TypeToken<?> type, V value) {
        Map<TypeToken<?>, V> home = home(type);
        V earlier = home == null ? null : home.putIfAbsent(type.plain(), value);
        return earlier == null ? value : earlier;
    }

    private @Nullable Map<TypeToken<?>, V> home(TypeToken<?> type) {
        Class<?> host = youngest(type, TypeCache.class);
        if (host == null) {
            return null;
        }
        return host == TypeCache.class ? withBrine : withClass.get(host);
    }

    /** Null if the type joins classes of unrelated loaders, since storing it with one would pin the other. */
    private static @Nullable Class<?> youngest(TypeToken<?> type, Class<?> soFar) {
        Class<?> raw = type.rawType();
        Class<?> youngest;
        if (outlives(raw, soFar)) {
            youngest = soFar;
        } else {
            // A loader that sees Brine without being its child, as in OSGi, still depends on it.
            youngest = soFar == TypeCache.class || outlives(soFar, raw) ? raw : null;
        }
        for (int i = 0; youngest != null && i < type.arguments().size(); i++) {
            youngest = youngest(type.argument(i), youngest);
        }
        return youngest;
    }

    private static boolean outlives(Class<?> elder, Class<?> other) {
        ClassLoader wanted = elder.getClassLoader();
        ClassLoader loader = other.getClassLoader();
        while (loader != null && loader != wanted) {
            loader = loader.getParent();
        }
        return loader == wanted;
    }

    private static final class MapForClass<V> extends ClassValue<Map<TypeToken<?>, V>> {
        @Override
        protected Map<TypeToken<?>, V> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    }
}
