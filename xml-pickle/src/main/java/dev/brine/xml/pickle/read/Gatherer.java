package dev.brine.xml.pickle.read;

import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Form.Gathering;
import dev.brine.xml.pickle.text.Unfit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A collection in the making, of any kind but the plain list, which needs no help. */
final class Gatherer {
    private final Gathering gathering;
    private final ItemList list = new ItemList();
    private final Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
    private final Set<@Nullable Object> set = new LinkedHashSet<>();

    /** Set once an item has failed, in a list that ends there. */
    boolean ended;

    Gatherer(Gathering gathering) {
        this.gathering = gathering;
    }

    void add(@Nullable Object item, ElementView at) {
        try {
            switch (gathering) {
                case LIST, LIST_UNTIL_FAILURE -> list.append(item);
                case SET -> set.add(item);
                case MAP -> put((Map.Entry<?, ?>) Objects.requireNonNull(item));
            }
        } catch (RuntimeException e) {
            throw Mismatch.ofUserCode(at, Mismatch.NO_ATTRIBUTE, e);
        }
    }

    boolean isEmpty() {
        return list.isEmpty() && set.isEmpty() && map.isEmpty();
    }

    Object result() {
        return switch (gathering) {
            case LIST, LIST_UNTIL_FAILURE -> list;
            case SET -> Collections.unmodifiableSet(set);
            case MAP -> Collections.unmodifiableMap(map);
        };
    }

    static Object empty(Gathering gathering) {
        return switch (gathering) {
            case LIST, LIST_UNTIL_FAILURE -> ItemList.EMPTY;
            case SET -> Collections.emptySet();
            case MAP -> Collections.emptyMap();
        };
    }

    private void put(Map.Entry<?, ?> entry) {
        int before = map.size();
        map.put(entry.getKey(), entry.getValue());
        if (map.size() == before) {
            throw Unfit.because("expected each key once, found a duplicate key: " + Unfit.show(entry.getKey()));
        }
    }
}
