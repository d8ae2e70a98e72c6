package dev.brine.xml.pickle.report;

import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.input.InputElement;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What one call has taken from its input. Whatever is not in it was skipped, so no reader can drop something unseen.
 */
public final class Ledger {
    private final List<Entry> entries = new ArrayList<>();

    public sealed interface Entry {}

    /** An element whose content is read by something that claims {@code content}. */
    record Entered(InputElement element, Claims content, boolean isItem) implements Entry {}

    /** An element that is kept with all inside it. */
    record Kept(InputElement element) implements Entry {}

    /** An element that a field names, but that is not in the value. */
    record Dropped(InputElement element, String why) implements Entry {}

    /** An attribute, or for {@link InputElement#NO_ATTRIBUTE} the element's own text. */
    record Taken(InputElement element, int attribute) implements Entry {}

    /** What a description read from an element, or with {@code inside} from its content. Only updates note these. */
    public record Yielded(
            InputElement element,
            Description description,
            boolean inside,
            @Nullable Object value) implements Entry {}

    /** Entries that were cut out together, so that adding them again takes one step. */
    record Bundle(List<Entry> entries) implements Entry {}

    public void enter(InputElement element, Claims content, boolean isItem) {
        entries.add(new Entered(element, content, isItem));
    }

    public void keep(InputElement element) {
        entries.add(new Kept(element));
    }

    public void drop(InputElement element, String why) {
        entries.add(new Dropped(element, why));
    }

    public void take(InputElement element, int attribute) {
        entries.add(new Taken(element, attribute));
    }

    public int size() {
        return entries.size();
    }

    /** Removes and returns what was noted since the ledger had this size. */
    public Entry cutSince(int size) {
        List<Entry> tail = entries.subList(size, entries.size());
        Entry bundle = new Bundle(List.copyOf(tail));
        tail.clear();
        return bundle;
    }

    public void add(Entry cut) {
        entries.add(cut);
    }

    /** Passes on every entry in order, with bundles opened. */
    void forEach(Consumer<Entry> action) {
        Deque<Iterator<Entry>> open = new ArrayDeque<>(List.of(entries.iterator()));
        while (!open.isEmpty()) {
            Entry entry = open.element().hasNext() ? open.element().next() : null;
            if (entry == null) {
                open.pop();
            } else if (entry instanceof Bundle bundle) {
                open.push(bundle.entries().iterator());
            } else {
                action.accept(entry);
            }
        }
    }
}
