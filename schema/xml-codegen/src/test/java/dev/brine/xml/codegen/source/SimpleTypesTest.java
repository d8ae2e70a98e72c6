package dev.brine.xml.codegen.source;

import static dev.brine.xml.codegen.source.Usage.assertContains;
import static dev.brine.xml.codegen.source.Usage.components;
import static dev.brine.xml.codegen.source.Usage.run;
import static dev.brine.xml.codegen.suite.GeneratedCode.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.config.UserType;
import dev.brine.xml.codegen.suite.GeneratedCode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimpleTypesTest {
    private static final String FACETS = schema("""
            <xs:simpleType name='Code'><xs:restriction base='xs:token'><xs:pattern value='[A-Z]{3}'/></xs:restriction></xs:simpleType>
            <xs:simpleType name='ShortCode'><xs:restriction base='Code'><xs:maxLength value='3'/></xs:restriction></xs:simpleType>
            <xs:element name='r'><xs:complexType>
              <xs:sequence><xs:element name='code' type='ShortCode'/></xs:sequence>
              <xs:attribute name='n' type='xs:positiveInteger'/><xs:attribute name='v' type='xs:int' fixed='2'/>
            </xs:complexType></xs:element>""");

    @TempDir
    Path folder;

    private static String withAttributes(String types, String... typeOfEach) {
        StringBuilder attributes = new StringBuilder();
        for (int i = 0; i < typeOfEach.length; i++) {
            attributes.append("<xs:attribute name='%c' type='%s' use='required'/>".formatted('a' + i, typeOfEach[i]));
        }
        return schema(types + "<xs:element name='r'><xs:complexType>" + attributes + "</xs:complexType></xs:element>");
    }

    private static String restriction(String name, String base, String facets) {
        return "<xs:simpleType name='%s'><xs:restriction base='%s'>%s</xs:restriction></xs:simpleType>"
                .formatted(name, base, facets);
    }

    private static String listing(String... values) {
        return Arrays.stream(values)
                .map("<xs:enumeration value='%s'/>"::formatted)
                .collect(Collectors.joining());
    }

    @Test
    void eachJavaTypeHoldsEveryValidValue() {
        GeneratedCode code = GeneratedCode.of(
                folder,
                withAttributes(
                        restriction("Month", "xs:positiveInteger", "<xs:maxExclusive value='13'/>")
                                + restriction("Ten", "xs:integer", "<xs:totalDigits value='10'/>")
                                + restriction("Padded", "xs:int", "<xs:pattern value='\\d{4}'/>"),
                        "xs:unsignedInt",
                        "xs:unsignedLong",
                        "Month",
                        "Ten",
                        "Padded",
                        "xs:gYear",
                        "xs:hexBinary",
                        "xs:QName",
                        "xs:NMTOKENS"));
        assertEquals(
                "long a, BigInteger b, int c, long d, int e, XsPartialDate f, Binary g, Name h, List<String> i",
                components(code, "R"));
        assertContains(
                "e=\"0042\"",
                code.assertRoundTrip(
                        "<r xmlns:p='urn:p' a='4294967295' b='18446744073709551615' c='12' d='-9999999999' e='0042'"
                                + " f='-12345+01:00' g='0a' h='p:q' i=' x  y'/>"));
    }

    @Test
    void constantsOfAnyTextHaveNamesAndAreComparedByValue() {
        GeneratedCode code = GeneratedCode.of(
                folder,
                withAttributes(
                        restriction(
                                        "Grade",
                                        "xs:string",
                                        listing("A+", "A", "a", "", "%", "1.5", "-1", "not set", "XML_CODEC", "über"))
                                + restriction("Rate", "xs:decimal", listing("1.0", "2.50")),
                        "Grade",
                        "Rate"));
        assertEquals(
                "[A_PLUS, A, A_2, EMPTY, PERCENT, _1_5, MINUS1, NOT_SET, XML_CODEC_2, UBER]",
                Arrays.toString(code.type("Grade").getEnumConstants()));
        assertEquals("<r a=\"not set\" b=\"2.50\"/>", code.assertRoundTrip("<r a='not set' b='02.5'/>"));
    }

    @Test
    void aUnionIsAnEnumAStringOrASealedInterface() {
        GeneratedCode code = GeneratedCode.of(
                folder,
                withAttributes(
                        restriction("Low", "xs:token", listing("low"))
                                + restriction("High", "xs:token", listing("high"))
                                + restriction("Parameter", "xs:string", "<xs:pattern value='[$].*'/>")
                                + """
                        <xs:simpleType name='Level'><xs:union memberTypes='Low High'/></xs:simpleType>
                        <xs:simpleType name='Label'><xs:union memberTypes='Low xs:language'/></xs:simpleType>
                        <xs:simpleType name='Speed'><xs:union memberTypes='Parameter xs:int Level'/></xs:simpleType>""",
                        "Level",
                        "Label",
                        "Speed",
                        "Speed",
                        "Speed"));
        String xml = "<r a='high' b='nb' c='$v' d='3' e='low'/>";
        assertEquals(
                "R[a=HIGH, b=nb, c=OfParameter[value=$v], d=OfInt[value=3], e=OfLow[value=LOW]]",
                code.read(xml).toString());
        code.assertRoundTrip(xml);
    }

    @Test
    void facetsAreCheckedOnlyIfAskedAndThenInBothDirections() throws Exception {
        String bad = "<r n='1'><code>no</code></r>";
        assertEquals(
                "R[n=1, v=null, code=no]",
                GeneratedCode.of(folder, FACETS).read(bad).toString());
        GeneratedCode code =
                GeneratedCode.of(folder, new GeneratorOptions("gen", Map.of(), List.of(), Map.of(), true), FACETS);
        assertContains("/r/code", run(code, """
                try {
                    return Roots.r().toXml(new R(null, null, "no")).length();
                } catch (dev.brine.xml.XmlException e) {
                    return e.getMessage();
                }"""));
        assertContains(
                "1:10: /r/code: ",
                assertThrows(XmlException.class, () -> code.read(bad)).getMessage());
        assertEquals(
                "/r/@n",
                assertThrows(XmlException.class, () -> code.read("<r n='0'><code>ABC</code></r>"))
                        .path());
        assertEquals(
                "/r/@v",
                assertThrows(XmlException.class, () -> code.read("<r v='3'><code>ABC</code></r>"))
                        .path());
        code.assertRoundTrip("<r n='1' v='02'><code>ABC</code></r>");
    }

    @Test
    void theUsersTypeAlsoStandsForRestrictionsOfItsSimpleType() {
        UserType currency = new UserType("java.util.Currency", "shop.Money", "CURRENCY");
        GeneratorOptions options = new GeneratorOptions("gen", Map.of(), List.of(), Map.of("Code", currency), false);
        GeneratedCode code = GeneratedCode.of(folder, options, FACETS).with("shop/Money.java", """
                package shop;
                import dev.brine.xml.pickle.*;
                import java.util.Currency;
                public interface Money {
                    Codec<Currency> CURRENCY = Codecs.TOKEN.map(Currency::getInstance, Currency::getCurrencyCode);
                }""");
        assertEquals("BigInteger n, Integer v, Currency code", components(code, "R"));
        code.assertRoundTrip("<r><code>NOK</code></r>");
    }
}
