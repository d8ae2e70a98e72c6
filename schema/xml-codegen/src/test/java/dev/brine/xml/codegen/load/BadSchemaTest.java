package dev.brine.xml.codegen.load;

import static dev.brine.xml.codegen.suite.GeneratedCode.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.codegen.config.CodegenException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadSchemaTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <element name='a' type='t:No'/>                                                     | t:No
            <element name='a' type='u:No'/>                                                     | u:No
            <element name='a' type='dateTimeStamp'/>                                            | dateTimeStamp
            <element name='a b'/>                                                               | a b
            <element/>                                                                          | name
            <element name='a' colour='red'/>                                                    | colour
            <elemnt name='a'/>                                                                  | elemnt
            <t:element name='a'/>                                                               | no part of XML Schema
            <element name='a'>text</element>                                                    | may not hold text
            <element name='a'></elemnt>                                                         | end-tag
            <element name='a' type='int' default='x'/>                                          | 'x'
            <element name='a'/><element name='a'/>                                              | already defined
            <element name='a' substitutionGroup='t:a'/>                                         | ircular
            <simpleType name='A'><restriction base='t:A'/></simpleType>                         | ircular
            <simpleType name='A'><union memberTypes='int t:A'/></simpleType>                    | ircular
            <simpleType name='A'><list itemType='t:A'/></simpleType>                            | ircular
            <group name='g'><choice><group ref='t:g'/></choice></group>                         | ircular
            <attributeGroup name='g'><attributeGroup ref='t:g'/></attributeGroup>               | ircular
            <complexType name='A'><complexContent><extension base='t:A'/></complexContent></complexType> | ircular
            <complexType name='A'><sequence minOccurs='x'/></complexType>                       | minOccurs
            <complexType name='A'><sequence minOccurs='3' maxOccurs='2'/></complexType>         | minOccurs
            <complexType name='A'><attribute name='a'/><attribute name='a'/></complexType>      | Duplicate
            <complexType name='A'><assert test='1'/></complexType>                              | XML Schema 1.1
            <override schemaLocation='s.xsd'/>                                                  | XML Schema 1.1
            <simpleType name='A'><restriction base='string'><pattern value='['/></restriction></simpleType> | '['
            <simpleType name='A'><restriction base='int'><enumeration value='x'/></restriction></simpleType> | 'x'
            <include/>                                                                          | needs a schemaLocation
            <import namespace='urn:t' schemaLocation='s.xsd'/>                                  | urn:t
            """)
    void isRefusedInOneLineWithItsPosition(String declaration, String expected) throws IOException {
        String message = refusal("<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t'"
                + " targetNamespace='urn:t'>\n<annotation><documentation>\n</documentation></annotation>\n"
                + declaration + "\n</schema>");
        assertTrue(message.matches("4:\\d+: .*") && message.contains(expected), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                           | Premature end
            <html/>                                      | not a schema
            <schema/>                                    | in no namespace
            <?xml version='1.0' encoding='klingon'?><a/> | unknown encoding
            """)
    void whatIsNoSchemaIsRefused(String text, String expected) throws IOException {
        String message = refusal(text);
        assertTrue(message.matches("1:\\d+: .*") && message.contains(expected), message);
    }

    /** A letter is an element, a bracket a choice, and {@code 2} means exactly twice. */
    @ParameterizedTest
    @CsvSource(delimiter = ' ', textBlock = """
            (a?a) false
            [aa] false
            [(ab)(ac)] false
            (a*b?a) false
            (aa?)2 false
            (ab?a?)* false
            ((ab?)b) false
            (G?G) false
            (aa?) true
            (a2a) true
            (a?ba) true
            (a*)* true
            [a*b*]* true
            ((ab)*c?) true
            (GG) true
            (a0a) true
            (a?W) true
            """)
    void anElementMustHaveOnePlace(String model, boolean isGood) throws IOException {
        String text = schema("<xs:group name='G'>" + particles("(a)") + "</xs:group><xs:element name='r'>"
                + "<xs:complexType>" + particles(model) + "</xs:complexType></xs:element>");
        if (isGood) {
            assertNotNull(load(text).set().getElementDecl("", "r"));
        } else {
            String message = refusal(text);
            assertTrue(message.contains("is ambiguous"), message);
        }
    }

    private static String particles(String model) {
        StringBuilder xml = new StringBuilder();
        Deque<Integer> starts = new ArrayDeque<>();
        int last = 0;
        for (int i = 0; i < model.length(); i++) {
            char c = model.charAt(i);
            if (c == '(' || c == '[') {
                starts.push(xml.length());
            } else if (Character.isLetter(c)) {
                last = xml.length();
            } else if (c == ')' || c == ']') {
                last = starts.pop();
            }
            int tagEnd = xml.indexOf(" ", last);
            switch (c) {
                case '(' -> xml.append("<xs:sequence >");
                case ')' -> xml.append("</xs:sequence>");
                case '[' -> xml.append("<xs:choice >");
                case ']' -> xml.append("</xs:choice>");
                case 'G' -> xml.append("<xs:group ref='G'/>");
                case 'W' -> xml.append("<xs:any />");
                case '?' -> xml.insert(tagEnd, " minOccurs='0'");
                case '*' -> xml.insert(tagEnd, " minOccurs='0' maxOccurs='unbounded'");
                case '0', '2' -> xml.insert(tagEnd, " minOccurs='" + c + "' maxOccurs='" + c + "'");
                default -> xml.append("<xs:element name='" + c + "'/>");
            }
        }
        return xml.toString();
    }

    @Test
    void oneNameHasOneTypeInAModel() throws IOException {
        String message = refusal(schema("<xs:complexType name='A'><xs:sequence><xs:element name='a' type='xs:int'/>\n"
                + "<xs:element name='a' type='xs:date'/></xs:sequence></xs:complexType>"));
        assertTrue(message.matches("2:\\d+: <a> has another type .*s.xsd:1:\\d+"), message);
    }

    @Test
    void groupsThatDoubleAreRefused() throws IOException {
        StringBuilder groups = new StringBuilder("<xs:group name='g0'>" + particles("(a)") + "</xs:group>");
        for (int i = 1; i <= 60; i++) {
            groups.append("<xs:group name='g" + i + "'><xs:sequence>" + ("<xs:group ref='g" + (i - 1) + "'/>").repeat(2)
                    + "</xs:sequence></xs:group>");
        }
        String message = refusal(schema(groups + "\n<xs:complexType name='A'><xs:group ref='g60'/></xs:complexType>"));
        assertTrue(message.matches("2:\\d+: .* more than 100000 particles"), message);
    }

    @Test
    void deepNestingIsRefused() throws IOException {
        assertTrue(refusal(schema("<xs:sequence>".repeat(100_000))).endsWith("more than 500 deep"));
    }

    @Test
    void largeCountsAreNoFault() throws IOException {
        Schemas loaded = load(schema("""
                <xs:complexType name='A'><xs:sequence maxOccurs='999999'>
                  <xs:element name='a'/><xs:element name='b' maxOccurs='99999999999999999999'/>
                </xs:sequence></xs:complexType>"""));
        assertEquals(
                999_999,
                loaded.set()
                        .getComplexType("", "A")
                        .getContentType()
                        .asParticle()
                        .getMaxOccurs()
                        .intValue());
    }

    private Schemas load(String text) throws IOException {
        return SchemaLoader.load(List.of(Files.writeString(folder.resolve("s.xsd"), text)), List.of());
    }

    /** The message, after the name of the file. */
    private String refusal(String text) throws IOException {
        String message = assertThrows(CodegenException.class, () -> load(text)).getMessage();
        String file = folder.resolve("s.xsd") + ":";
        assertTrue(message.startsWith(file), message);
        return message.substring(file.length());
    }
}
