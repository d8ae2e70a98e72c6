package dev.brine.xml.generic.cache;

import dev.brine.xml.generic.model.JavaType;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Remembers one deriver's result for each type, without keeping a class loader alive that could otherwise be collected.
 *
 * <p>A result refers to the classes of its type and to what the deriver was given. If the deriver keeps those classes
 * alive anyway, it holds the result itself. If not, the result is stored with the class that will be unloaded first.
 */
public final class TypeCache<V> {
    private final List<@Nullable ClassLoader> lasting = new ArrayList<>();
    private final boolean holdsUserObjects;
    private final Map<JavaType, Object> withDeriver = new ConcurrentHashMap<>();
    private final ClassValue<Map<JavaType, Object>> withClass = new MapForClass();

    /** A deriver that refers to any {@code userClasses} may also refer to unknown ones, through a codec or a lambda. */
    public TypeCache(List<Class<?>> userClasses) {
        holdsUserObjects = !userClasses.isEmpty();
        lasting.add(TypeCache.class.getClassLoader());
        lasting.add(ClassLoader.getSystemClassLoader());
        for (Class<?> each : userClasses) {
            lasting.add(each.getClassLoader());
        }
    }

    @SuppressWarnings("unchecked") // Only keep() fills the maps.
    public @Nullable V get(JavaType type) {
        Map<JavaType, Object> home = home(type);
        Object kept = home == null ? null : home.get(type);
        return (V) (kept instanceof Reference<?> weak ? weak.get() : kept);
    }

    /** Returns the value that is now cached, which is another thread's if that came first. */
    @SuppressWarnings("ReferenceEquality") // It matters which map this is, not what it holds.
    public synchronized V keep(JavaType type, V value) {
        V earlier = get(type);
        Map<JavaType, Object> home = home(type);
        if (earlier == null && home != null) {
            // The class may outlive a plugin whose codec is in the value, so it must not hold the value strongly.
            boolean weakly = holdsUserObjects && home != withDeriver && !(value instanceof String);
            home.put(type, weakly ? new WeakReference<>(value) : value);
        }
        return earlier == null ? value : earlier;
    }

    /** Null if the type joins classes of unrelated loaders, since storing it with one would pin the other. */
    private @Nullable Map<JavaType, Object> home(JavaType type) {
        Class<?> host = shortestLived(type, Object.class);
        if (host == null) {
            return null;
        }
        return host == Object.class ? withDeriver : withClass.get(host);
    }

    private @Nullable Class<?> shortestLived(JavaType type, Class<?> soFar) {
        ClassLoader loader = type.rawType().getClassLoader();
        Class<?> shortest = soFar;
        if (!isLasting(loader) && !outlives(loader, soFar.getClassLoader())) {
            shortest = outlives(soFar.getClassLoader(), loader) ? type.rawType() : null;
        }
        for (int i = 0; shortest != null && i < type.arguments().size(); i++) {
            shortest = shortestLived(type.argument(i), shortest);
        }
        return shortest;
    }

    private boolean isLasting(@Nullable ClassLoader loader) {
        for (ClassLoader each : lasting) {
            if (outlives(loader, each)) {
                return true;
            }
        }
        return false;
    }

    /** A loader keeps its parents alive. */
    private static boolean outlives(@Nullable ClassLoader elder, @Nullable ClassLoader other) {
        ClassLoader loader = other;
        while (loader != null && loader != elder) {
            loader = loader.getParent();
        }
        return loader == elder;
    }

    private static final class MapForClass extends ClassValue<Map<JavaType, Object>> {
        @Override
        protected Map<JavaType, Object> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    }
}
