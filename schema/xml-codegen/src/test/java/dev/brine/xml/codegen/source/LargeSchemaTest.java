package dev.brine.xml.codegen.source;

import static dev.brine.xml.codegen.source.Usage.run;
import static dev.brine.xml.codegen.suite.GeneratedCode.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.codegen.suite.GeneratedCode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class LargeSchemaTest {
    @TempDir
    Path folder;

    private static String times(int count, String format) {
        return IntStream.range(0, count)
                .mapToObj(i -> format.formatted(i, i + 1))
                .collect(Collectors.joining());
    }

    private static String root(String content) {
        return "<xs:element name='r'><xs:complexType>" + content + "</xs:complexType></xs:element>";
    }

    @Test
    void aTypeHasHundredsOfFields() throws Exception {
        GeneratedCode code = GeneratedCode.of(
                folder,
                schema(root("<xs:sequence>"
                        + times(300, "<xs:element name='e%d' type='xs:long'/>")
                        + "<xs:element name='e0' type='xs:long'/></xs:sequence>"
                        + times(130, "<xs:attribute name='a%d' type='xs:double' default='1'/>"))));
        String xml = "<r a129='2.5'>" + times(300, "<e%1$d>%1$d</e%1$d>") + "<e0>7</e0></r>";
        assertEquals(
                "299 5 2.5 1.0 true",
                run(
                        code,
                        "R r = Roots.r().read(\"" + xml + "\").withE150(5);"
                                + " return r.e299() + \" \" + r.e150() + \" \" + r.a129() + \" \" + r.a3OrDefault() + \" \" + r.toString().contains(\"e299=299\");"));
        code.assertRoundTrip(xml);
    }

    @Test
    void anEnumerationHasThousandsOfValues() throws Exception {
        GeneratedCode code = GeneratedCode.of(
                folder,
                schema("<xs:simpleType name='Port'><xs:restriction base='xs:token'>"
                        + times(9000, "<xs:enumeration value='p%d'/>") + "</xs:restriction></xs:simpleType>"
                        + root("<xs:attribute name='at' type='Port' default='p4000'/>")));
        assertEquals("true 9000 p4000", run(code, """
                return (Roots.r().read("<r at='p8999'/>").at() == Port.P8999) + " " + Port.values().size() + " "
                        + new R(null).atOrDefault().text();"""));
        code.assertRoundTrip("<r at='p3000'/>");
    }

    @Test
    void aChoiceHasHundredsOfCasesAndTheSchemaAsManyRoots() {
        GeneratedCode code = GeneratedCode.of(
                folder,
                schema("<xs:element name='head' type='xs:int' abstract='true'/>"
                        + times(700, "<xs:element name='m%d' substitutionGroup='head'/>")
                        + root("<xs:sequence><xs:element ref='head' maxOccurs='unbounded'/></xs:sequence>")));
        code.assertRoundTrip("<r><m699>1</m699><m0>2</m0></r>");
        code.assertRoundTrip("<m99>3</m99>");
    }

    @Test
    void aChainOfTypesIsLongerThanAStack() {
        GeneratedCode code = GeneratedCode.of(
                folder,
                schema(times(
                                1000,
                                "<xs:complexType name='T%d'><xs:sequence><xs:element name='e' type='T%d' minOccurs='0'/></xs:sequence></xs:complexType>")
                        + "<xs:complexType name='T1000'/><xs:element name='r' type='T0'/>"));
        assertEquals("T0[e=T1[e=null]]", code.read("<r><e/></r>").toString());
    }
}
