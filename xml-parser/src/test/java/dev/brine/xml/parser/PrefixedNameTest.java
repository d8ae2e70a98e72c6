package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Name;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrefixedNameTest {
    private static final String XML = "<r xmlns:m='urn:m' xmlns:n='urn:m' m:a='1' a='2' xml:lang='en' xml:x='3'>"
            + "<url>plain</url><m:url>m</m:url><n:url>n</n:url><m:url xmlns:m='urn:other'>other</m:url></r>";

    private static List<String> texts(Stream<ElementView> elements) {
        return elements.map(ElementView::text).toList();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPrefixedStringFindsElementsSpelledSo(boolean namespaces) {
        XmlParser parser = XmlParser.standard().withNamespaces(namespaces);
        ElementView root = parser.parse(XML).root();
        assertEquals(List.of("m", "other"), texts(root.children("m:url").stream()));
        assertEquals(List.of("m", "other"), texts(parser.elements(XML, "m:url")));
        assertEquals(List.of("n"), texts(root.child("n:url").stream()));
        assertEquals(List.of("plain"), texts(root.children("url").stream()));
        assertEquals(List.of(), root.children("o:url"));
    }

    @ParameterizedTest
    @CsvSource({"m:a, 1", "a, 2", "xml:lang, en", "xml:x, 3", "n:a,"})
    void aPrefixedStringFindsAttributesSpelledSo(String name, String value) {
        for (boolean namespaces : List.of(true, false)) {
            XmlParser parser = XmlParser.standard().withNamespaces(namespaces);
            ElementView root = parser.parse(XML).root();
            assertEquals(Optional.ofNullable(value), root.attributeValue(name));
            assertEquals(Optional.ofNullable(value), root.attribute(name).map(AttributeView::value));
            try (XmlReader reader = parser.reader(XML)) {
                reader.next();
                assertEquals(Optional.ofNullable(value), reader.attributeValue(name));
            }
        }
    }

    @Test
    void aNamespaceFindsEveryPrefix() {
        ElementView root = XmlParser.standard().parse(XML).root();
        assertEquals(List.of("m", "n"), texts(root.children("{urn:m}url").stream()));
        assertEquals(List.of("m", "n"), texts(root.children(Name.of("urn:m", "url", "m")).stream()));
        assertEquals(Optional.of("1"), root.attributeValue("{urn:m}a"));
    }
}
