package dev.brine.xml.generic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.pickle.Pickler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class UnwrittenComponentsTest {
    record Note(Optional<String> text) {}

    record Child(int id, String secret) {}

    record Sole(String secret) {}

    record Nullish(int id, @Nullable String secret) {}

    record Attribute(int id, @XmlAttribute String secret) {}

    record Text(@XmlAttribute int id, @XmlText String secret) {}

    record NilText(@XmlAttribute int id, @XmlText Optional<String> secret) {}

    record Repeated(int id, TreeSet<String> secret) {}

    record Keyed(int id, Map<String, String> secret) {}

    record Wrapped(int id, @XmlItems("s") List<String> secret) {}

    record Inline(int id, @XmlInline Note secret) {}

    record Kept(int id, @XmlRest List<Element> secret) {}

    @XmlText
    record Word(String secret) {}

    /** Pairs of a value and the same value with the default in place of its secret. */
    static Stream<List<Record>> values() {
        return Stream.of(
                List.of(new Child(1, "hush"), new Child(1, "usual")),
                List.of(new Sole("hush"), new Sole("usual")),
                List.of(new Nullish(1, "hush"), new Nullish(1, "usual")),
                List.of(new Nullish(1, null), new Nullish(1, "usual")),
                List.of(new Attribute(1, "hush"), new Attribute(1, "usual")),
                List.of(new Text(1, "hush"), new Text(1, "usual")),
                List.of(new NilText(1, Optional.of("hush")), new NilText(1, Optional.of("usual"))),
                List.of(new NilText(1, Optional.empty()), new NilText(1, Optional.of("usual"))),
                List.of(new Repeated(1, new TreeSet<>(List.of("hush"))), new Repeated(1, new TreeSet<>(List.of("u")))),
                List.of(new Keyed(1, Map.of("k", "hush")), new Keyed(1, Map.of("k", "usual"))),
                List.of(new Wrapped(1, List.of("hush")), new Wrapped(1, List.of("usual"))),
                List.of(new Inline(1, new Note(Optional.of("hush"))), new Inline(1, new Note(Optional.of("usual")))),
                List.of(new Kept(1, List.of(Element.of("hush"))), new Kept(1, List.of(Element.of("usual")))),
                List.of(new Word("hush"), new Word("usual")));
    }

    @ParameterizedTest
    @MethodSource("values")
    void itIsNeverWrittenButIsReadWhereAFileHasIt(List<Record> pair) {
        Record value = pair.get(0);
        Record usual = pair.get(1);
        for (Deriver layout : List.of(Deriver.standard(), Deriver.constructorLayout())) {
            Pickler<Record> hiding = pickler(layout, usual, false);
            String xml = hiding.toXml(value);
            assertFalse(xml.contains("hush") || xml.contains("secret"), xml);
            assertEquals(usual, hiding.strict().read(xml));
            assertEquals(
                    value, hiding.strict().read(pickler(layout, usual, true).toXml(value)));
        }
    }

    @Test
    void itsTypeNeedNotBeDerivable() {
        record Guard(Note note, Thread owner) {}
        record Locked(Guard secret, Note note) {}
        Note note = new Note(Optional.of("n"));
        Locked usual = new Locked(new Guard(note, Thread.currentThread()), note);
        Pickler<Record> pickler = pickler(Deriver.standard(), usual, false);
        Checks.assertLayout("<locked><note><text>n</text></note></locked>", usual, pickler);
    }

    @Test
    void itHasADefault() {
        Shape.Component plain = Shape.Component.of("c", TypeToken.of(int.class), value -> 0);
        assertTrue(plain.withDefault().isWritten());
        assertTrue(plain.withoutWriting().hasDefault());
        assertFalse(
                plain.withoutWriting().withDefault().withAnnotations(List.of()).isWritten());
    }

    /** The pickler of a record whose component {@code secret} defaults to that of {@code usual}. */
    @SuppressWarnings("unchecked") // Each test gives it only values of the class of usual.
    private static Pickler<Record> pickler(Deriver layout, Record usual, boolean written) {
        Shape.Product plain =
                (Shape.Product) layout.shape(TypeToken.of(usual.getClass())).orElseThrow();
        List<Shape.Component> components = new ArrayList<>(plain.components());
        components.replaceAll(c -> !c.name().equals("secret") ? c : written ? c.withDefault() : c.withoutWriting());
        Shape shape = Shape.Product.of(components, values -> {
            for (int i = 0; i < values.length; i++) {
                if (values[i] == Shape.Product.DEFAULT) {
                    values[i] = components.get(i).get(usual);
                }
            }
            return plain.construct(values);
        });
        return (Pickler<Record>) layout.withShapes(
                        (type, members) -> type.rawType() == usual.getClass() ? Optional.of(shape) : Optional.empty())
                .pickler(usual.getClass());
    }
}
