package dev.brine.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NameTest {
    @Test
    void readsTheNotation() {
        Name name = Name.of("{urn:a}b");
        assertEquals(List.of("urn:a", "b", "", "b"), parts(name));
        assertEquals(List.of("", "b", "", "b"), parts(Name.of("{}b")));
        assertEquals(List.of("urn:{x}", "b", "", "b"), parts(Name.of("{urn:{x}}b")));
        assertEquals(List.of(Namespace.XML, "lang", "xml", "xml:lang"), parts(Name.of("xml:lang")));
        assertEquals(List.of("urn:a", "b", "p", "p:b"), parts(name.withPrefix("p")));
        assertThrows(IllegalArgumentException.class, () -> Name.of("{urn:a"));
    }

    @Test
    void printsTheNotation() {
        for (Name name : List.of(Name.of("a"), Name.of("u", "a", "p"), Name.of("xml:id"), Name.verbatim("xml:id"))) {
            assertEquals(name, Name.of(name.toString()));
        }
    }

    @Test
    void equalityAndOrderIgnoreThePrefix() {
        assertEquals(Name.of("u", "a", "p"), Name.of("u", "a", "q"));
        assertEquals(Name.of("u", "a", "p").hashCode(), Name.of("u", "a").hashCode());
        assertEquals(0, Name.of("u", "a", "p").compareTo(Name.of("u", "a", "q")));
        assertNotEquals(Name.of("Aa"), Name.of("BB"));
        assertEquals(
                "[z, {u}a, {u}b]",
                Stream.of("{u}b", "z", "{u}a").map(Name::of).sorted().toList().toString());
    }

    @Test
    void aVerbatimNameKeepsItsColons() {
        assertEquals(Name.of("", "a:b"), Name.verbatim("a:b"));
        assertTrue(Name.verbatim("a:b").isVerbatim());
    }

    private static List<String> parts(Name name) {
        return List.of(name.namespace(), name.local(), name.prefix(), name.qualified());
    }
}
