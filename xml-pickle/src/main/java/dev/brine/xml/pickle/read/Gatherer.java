package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.text.Unfit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A collection in the making, of any kind but the plain list, which needs no help. */
final class Gatherer {
    private final Form.Gathering gathering;
    private final ItemList list = new ItemList();
    private final Map<@Nullable Object, @Nullable Object> byKey = new LinkedHashMap<>();
    private final Collisions collisions = new Collisions();

    /** Set once an item has failed, in a list that ends there. */
    boolean ended;

    Gatherer(Form.Gathering gathering) {
        this.gathering = gathering;
    }

    /** Adds the item that was read from these elements. */
    void add(@Nullable Object item, List<InputElement> elements, Reading reading) {
        try {
            if (gathering == Form.Gathering.MAP) {
                Map.Entry<?, ?> entry = (Map.Entry<?, ?>) Objects.requireNonNull(item);
                if (!put(entry.getKey(), entry.getValue())) {
                    throw Unfit.because("expected each key once, found a duplicate key: " + Unfit.show(entry.getKey()));
                }
            } else if (gathering != Form.Gathering.SET) {
                list.append(item);
            } else if (!put(item, null) && reading.ledger != null) {
                for (InputElement element : elements) {
                    reading.ledger.drop(element, "its set has an equal item already");
                }
            }
        } catch (Exception e) {
            throw Mismatch.ofUserCode(elements.get(0), InputElement.NO_ATTRIBUTE, e);
        }
    }

    boolean isEmpty() {
        return list.isEmpty() && byKey.isEmpty();
    }

    Object result() {
        return switch (gathering) {
            case LIST, LIST_UNTIL_FAILURE -> list;
            case SET -> new ItemSet(byKey.keySet());
            case MAP -> Collections.unmodifiableMap(byKey);
        };
    }

    static Object empty(Form.Gathering gathering) {
        return switch (gathering) {
            case LIST, LIST_UNTIL_FAILURE -> ItemList.EMPTY;
            case SET -> Collections.emptySet();
            case MAP -> Collections.emptyMap();
        };
    }

    private boolean put(@Nullable Object key, @Nullable Object value) {
        int before = byKey.size();
        byKey.put(key, value);
        boolean added = byKey.size() > before;
        collisions.count(key, added, byKey.keySet());
        return added;
    }
}
