package dev.brine.benchmarks.scale;

import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.fields;

import dev.brine.xml.Element;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlEditor;
import dev.brine.xml.pickle.Pickler;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;

/** The trials of {@link Growth} for edits in place, on lists of 10,000 and 100,000 items. */
final class EditGrowth {
    private static final int ITEMS = 10_000;

    /** Keeps all numbers equally wide, so that ten times the items are ten times the bytes. */
    private static final int FIRST = 1_000_000;

    private record Item(int id, int count) {}

    private static final Pickler<List<Item>> LIST = element(
            "list",
            element(
                            "item",
                            fields(
                                    Item::new,
                                    attribute("id", INT).from(Item::id),
                                    element("count", INT).from(Item::count)))
                    .list());

    private EditGrowth() {}

    static List<Trial> trials() {
        return List.of(
                Growth.trial("Edits of every item of a list", ITEMS, n -> list(n, i -> i), EditGrowth::editAll),
                updated("one item changed", i -> i, items -> items.set(items.size() / 2, new Item(0, 0))),
                updated("all items reversed", i -> i, Collections::reverse),
                updated(
                        "every item changed",
                        i -> i,
                        items -> items.replaceAll(item -> new Item(item.id(), item.count() + 1))),
                updated(
                        "every value of every item changed",
                        i -> i,
                        items -> items.replaceAll(item -> new Item(-item.id(), -item.count()))),
                updated("many equal items, every seventh removed", i -> i % 3, EditGrowth::removeEverySeventh));
    }

    private static Trial updated(String what, IntUnaryOperator values, Consumer<List<Item>> change) {
        return Growth.trial("An update of a list: " + what, ITEMS, n -> list(n, values), document -> {
            List<Item> items = new ArrayList<>(LIST.read(document));
            change.accept(items);
            Trial.expect(true, items.equals(LIST.read(LIST.update(document, items))), "the update reads as the list");
        });
    }

    private static String list(int items, IntUnaryOperator values) {
        StringBuilder xml = new StringBuilder("<list>\n");
        for (int i = 0; i < items; i++) {
            int value = FIRST + values.applyAsInt(i);
            xml.append("  <item id='")
                    .append(value)
                    .append("' unknown='kept'><count>")
                    .append(value);
            xml.append("</count></item>\n");
        }
        return xml.append("</list>\n").toString();
    }

    private static void removeEverySeventh(List<Item> items) {
        List<Item> all = List.copyOf(items);
        items.clear();
        for (int i = 0; i < all.size(); i++) {
            if (i % 7 != 0) {
                items.add(all.get(i));
            }
        }
    }

    private static void editAll(byte[] document) {
        XmlEditor editor = XmlEditor.of(document);
        List<ElementView> items = editor.document().root().children();
        for (ElementView item : items) {
            editor.setAttribute(item, "id", "0").insertAfter(item, Element.of("new"));
        }
        Trial.expect(2 * items.size(), editor.toView().root().children().size(), "the children");
    }
}
