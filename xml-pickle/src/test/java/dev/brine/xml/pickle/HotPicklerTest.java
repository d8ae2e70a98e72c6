package dev.brine.xml.pickle;

import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.LONG;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.cdata;
import static dev.brine.xml.pickle.Picklers.choice;
import static dev.brine.xml.pickle.Picklers.choiceByAttribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.fields;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.variant;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Element;
import dev.brine.xml.XmlException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

/** A pickler that has done much work is compiled again, and must not change in anything but speed. */
class HotPicklerTest {
    record Row(
            int id,
            Optional<String> note,
            List<Object> cells,
            Object tagged,
            @Nullable Integer count,
            String text,
            Rest rest) {}

    private final List<Class<?>> callers = new ArrayList<>();
    private boolean watching;

    private Pickler<List<Row>> rows() {
        Pickler<Object> cell =
                choice(variant(Integer.class, element("n", INT)), variant(String.class, element("s", cdata(STRING))));
        Pickler<Object> tagged =
                choiceByAttribute("t", variant(Long.class, attribute("v", LONG)).tagged("l"));
        Pickler<Row> row = fields(
                Row::new,
                attribute("id", INT).map(this::watch, this::watch).from(Row::id),
                attribute("note", STRING).optional().from(Row::note),
                cell.list().from(Row::cells),
                tagged.from(Row::tagged),
                element("count", INT).nillable().from(Row::count),
                text(STRING).orElse("none").from(Row::text),
                rest().from(Row::rest));
        return element(
                "rows",
                fields((List<Row> all) -> all, element("row", row).list().from((List<Row> all) -> all)));
    }

    private int watch(int id) {
        if (watching) {
            StackWalker.getInstance(
                            Set.of(StackWalker.Option.SHOW_HIDDEN_FRAMES, StackWalker.Option.RETAIN_CLASS_REFERENCE))
                    .forEach(frame -> callers.add(frame.getDeclaringClass()));
        }
        return id;
    }

    private static Row row(String text, List<Object> cells, Object tagged) {
        return new Row(1, Optional.of("n"), cells, tagged, null, text, Rest.of(List.of(), List.of(Element.of("x"))));
    }

    private static Pickler<List<Row>> heated(Pickler<List<Row>> pickler) {
        List<Row> many =
                Collections.nCopies(100_000, new Row(1, Optional.empty(), List.of(), 2L, 3, "t", Rest.empty()));
        assertEquals(many.size(), pickler.read(pickler.toBytes(many)).size());
        return pickler;
    }

    private List<Boolean> hidden(String className) {
        return callers.stream()
                .filter(type -> type.getName().contains(className))
                .distinct()
                .map(Class::isHidden)
                .toList();
    }

    @Test
    void itRunsInClassesOfItsOwnAndGivesTheSameResults() {
        Pickler<List<Row>> cold = rows();
        Pickler<List<Row>> hot = heated(rows());
        List<Row> good = List.of(row("t", List.of(1, "a"), 2L));
        watching = true;
        String xml = hot.toXml(good);
        assertEquals(good, hot.read(xml));
        watching = false;
        // The outermost are copied last, so they are only hidden if no copy has failed.
        assertEquals(List.of(true, true), hidden("ScopeReader"));
        assertEquals(List.of(true, true), hidden("ProductPart"));
        assertEquals(cold.toXml(good), xml);

        for (Row bad : Arrays.asList(
                null,
                row("", List.of(), 2L),
                row(null, List.of(), 2L),
                row("t", null, 2L),
                row("t", List.of(1.5), 2L),
                row("t", List.of(), "x"))) {
            List<Row> value = Arrays.asList(bad);
            assertEquals(failure(() -> cold.toXml(value)), failure(() -> hot.toXml(value)));
        }
        for (String bad : List.of(
                xml.replace("id=\"1\"", "id='x'"),
                xml.replace("id=", "ID="),
                xml.replace("<x/>", "<count/>"),
                xml.replace("<n>1", "<n>1<b/>"),
                xml.replace("t=\"l\"", "t='z'"))) {
            assertEquals(failure(() -> cold.read(bad)), failure(() -> hot.read(bad)));
        }
    }

    private static String failure(Executable action) {
        return assertThrows(XmlException.class, action).getMessage();
    }
}
