package dev.brine.xml.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlInline;
import dev.brine.xml.generic.XmlText;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Components with defaults, as Kotlin's classes have them. */
class DefaultsTest {
    record InElement(@Nullable String label) {}

    record InText(@XmlText @Nullable String label) {}

    record InAttribute(@XmlAttribute String label) {}

    record InNullableAttribute(@XmlAttribute @Nullable String label) {}

    record Inline(@XmlInline @Nullable InAttribute label) {}

    record Login(Object token) {}

    @Test
    void whatCanBeWrittenBesideADefaultComesBack() {
        check(InElement.class, "std", Shape.Component::withDefault);
        check(InText.class, "std", Shape.Component::withDefault);
        check(InAttribute.class, "std", Shape.Component::withDefault);
    }

    @Test
    void aNullThatCannotBeWrittenFails() {
        Map<Class<?>, Object> defaults = Map.of(InNullableAttribute.class, "std", Inline.class, new InAttribute("std"));

        defaults.forEach((type, fallback) -> {
            String report = assertThrows(
                            AssertionError.class, () -> check(type, fallback, Shape.Component::withDefault))
                    .getMessage();
            assertTrue(report.contains("[label=null]") && report.contains("writing threw"), report);
        });
    }

    @Test
    void aComponentThatIsNeverWrittenKeepsItsDefaultAndIsNotCompared() {
        Deriver deriver = deriver(Login.class, "none", Shape.Component::withoutWriting);

        assertEquals(
                List.of(new Login("none"), new Login("none")),
                Samples.draw(ValueGenerator.standard().withDeriver(deriver).arbitrary(Login.class), 2));
        RoundTrip.of(deriver.pickler(Login.class)).withDeriver(deriver).checkValue(new Login("secret"));
    }

    private static <T> void check(Class<T> type, Object fallback, UnaryOperator<Shape.Component> change) {
        Deriver deriver = deriver(type, fallback, change);
        RoundTrip.of(deriver.pickler(type))
                .check(ValueGenerator.standard().withDeriver(deriver).arbitrary(type));
    }

    /** A deriver to which the record's only component has this default. */
    @SuppressWarnings("ReferenceEquality") // DEFAULT is a marker.
    private static Deriver deriver(Class<?> type, Object fallback, UnaryOperator<Shape.Component> change) {
        Shape.Product record =
                (Shape.Product) Deriver.standard().shape(TypeToken.of(type)).orElseThrow();
        List<Shape.Component> components = new ArrayList<>(record.components());
        components.replaceAll(change);
        Shape shape = Shape.Product.of(components, values -> {
            values[0] = values[0] == Shape.Product.DEFAULT ? fallback : values[0];
            return record.construct(values);
        });
        return Deriver.standard()
                .withShapes((asked, members) -> Optional.of(shape).filter(any -> asked.rawType() == type));
    }
}
