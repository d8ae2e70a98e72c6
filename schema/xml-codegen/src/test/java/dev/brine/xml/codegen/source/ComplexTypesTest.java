package dev.brine.xml.codegen.source;

import static dev.brine.xml.codegen.source.Usage.components;
import static dev.brine.xml.codegen.source.Usage.run;
import static dev.brine.xml.codegen.suite.GeneratedCode.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Name;
import dev.brine.xml.codegen.suite.Compilation;
import dev.brine.xml.codegen.suite.GeneratedCode;
import dev.brine.xml.generic.Xml;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComplexTypesTest {
    private static final String XSI = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    @TempDir
    Path folder;

    @Test
    void aPlainTypeIsAnAnnotatedRecordThatDerives() throws Exception {
        GeneratedCode code = GeneratedCode.of(folder, schema("urn:shop", """
                <xs:element name='order' type='OrderType'/>
                <xs:complexType name='OrderType'>
                  <xs:sequence>
                    <xs:element name='note' type='xs:token' minOccurs='0'/>
                    <xs:element name='line' maxOccurs='unbounded'><xs:complexType><xs:simpleContent>
                      <xs:extension base='xs:decimal'><xs:attribute name='SKU-ID' type='xs:int' use='required'/></xs:extension>
                    </xs:simpleContent></xs:complexType></xs:element>
                  </xs:sequence>
                  <xs:attribute name='note' type='xs:date'/>
                </xs:complexType>"""));
        assertEquals("<order xmlns=\"urn:shop\"><line SKU-ID=\"7\">1</line></order>", run(code, """
                        var line = new Line(java.math.BigDecimal.ONE, 7);
                        return dev.brine.xml.generic.Xml.toXml(new Order(null, null, java.util.List.of(line)));"""));
        assertEquals("XsDate noteAttribute, String note, List<Line> lines", components(code, "Order"));
        assertEquals("BigDecimal value, int skuId", components(code, "Line"));
        assertFalse(code.source("Order").contains("Pickler"));
        code.assertRoundTrip(
                "<order xmlns='urn:shop' note='2031-03-09Z'><note> a  b</note><line SKU-ID='1'>2.50</line></order>");
    }

    @Test
    void choicesAreSealedAndGroupsKeepTheirOrder() {
        GeneratedCode code = GeneratedCode.of(folder, schema("""
                <xs:complexType name='Disc'/><xs:complexType name='Box'/>
                <xs:element name='r'><xs:complexType><xs:sequence>
                  <xs:choice><xs:element name='cash' type='xs:int'/><xs:element name='card' type='xs:int'/></xs:choice>
                  <xs:choice maxOccurs='unbounded'><xs:element name='disc' type='Disc'/><xs:element name='box' type='Box'/></xs:choice>
                  <xs:sequence minOccurs='0' maxOccurs='unbounded'>
                    <xs:element name='key' type='xs:string'/><xs:element name='entry' type='xs:int' minOccurs='0' maxOccurs='9'/>
                  </xs:sequence>
                  <xs:element name='cash' type='xs:int'/>
                </xs:sequence></xs:complexType></xs:element>"""));
        assertEquals(
                "CashOrCard cashOrCard, List<RItem> items, List<KeyGroup> keyGroups, int cash", components(code, "R"));
        assertEquals(
                List.of(code.type("Disc"), code.type("Box")),
                List.of(code.type("RItem").getPermittedSubclasses()));
        String xml = "<r><cash>1</cash><box/><disc/><box/><key>a</key><key>b</key><entry>2</entry><cash>3</cash></r>";
        assertEquals(xml, code.assertRoundTrip(xml));
        assertEquals(
                "R[cashOrCard=Cash[value=1], items=[Box[], Disc[], Box[]],"
                        + " keyGroups=[KeyGroup[key=a, entries=[]], KeyGroup[key=b, entries=[2]]], cash=3]",
                code.read(xml).toString());
    }

    @Test
    void derivedTypesAndSubstitutesAreCasesOfSealedInterfaces() throws Exception {
        GeneratedCode code = GeneratedCode.of(folder, schema("urn:a", """
                <xs:complexType name='Address'><xs:sequence><xs:element name='city' type='xs:string'/></xs:sequence></xs:complexType>
                <xs:complexType name='USAddress'><xs:complexContent><xs:extension base='Address'>
                  <xs:attribute name='zip' type='xs:string'/></xs:extension></xs:complexContent></xs:complexType>
                <xs:element name='remark' type='xs:string' abstract='true'/>
                <xs:element name='praise' substitutionGroup='remark'/><xs:element name='blame' substitutionGroup='remark'/>
                <xs:element name='r'><xs:complexType><xs:sequence>
                  <xs:element name='to' type='Address' maxOccurs='2'/><xs:element ref='remark'/>
                </xs:sequence></xs:complexType></xs:element>"""));
        String xml = "<r xmlns='urn:a' " + XSI + "><to><city>Oslo</city></to>"
                + "<to xsi:type='USAddress' zip='1'><city>Reno</city></to><blame>late</blame></r>";
        assertEquals("Reno", run(code, "return Roots.r().read(\"" + xml + "\").to().get(1).city();"));
        assertEquals(
                "R[to=[Address[city=Oslo], UsAddress[zip=1, city=Reno]], remark=Blame[value=late]]",
                code.read(xml).toString());
        assertTrue(code.type("AnyAddress").isSealed());
        code.assertRoundTrip(xml);
    }

    @Test
    void anXsiTypeThatNamesTheDeclaredTypeComesBack() {
        GeneratedCode code = GeneratedCode.of(folder, schema("""
                <xs:complexType name='Shape' abstract='true'/>
                <xs:complexType name='Box'><xs:complexContent><xs:extension base='Shape'/></xs:complexContent></xs:complexType>
                <xs:complexType name='Cube'><xs:complexContent><xs:extension base='Box'/></xs:complexContent></xs:complexType>
                <xs:complexType name='Point'/>
                <xs:element name='r'><xs:complexType><xs:choice maxOccurs='unbounded'>
                  <xs:element name='shape' type='Shape'/><xs:element name='box' type='Box'/>
                  <xs:element name='cube' type='Cube'/><xs:element name='at' type='Point'/>
                </xs:choice></xs:complexType></xs:element>"""));
        String xml = "<r " + XSI + "><shape xsi:type='Cube'/><box xsi:type='Box'/><box/>"
                + "<cube xsi:type='Cube'/><cube/><at xsi:type='Point'/><at/></r>";
        assertEquals(xml.replace('\'', '"'), code.assertRoundTrip(xml));
    }

    @Test
    void mixedContentAndWildcardsStayInPlace() throws Exception {
        GeneratedCode code = GeneratedCode.of(folder, schema("""
                <xs:element name='r'><xs:complexType><xs:sequence>
                  <xs:any namespace='##other' processContents='skip' minOccurs='0'/>
                  <xs:element name='p'><xs:complexType mixed='true'>
                    <xs:sequence minOccurs='0' maxOccurs='unbounded'><xs:element name='b' type='xs:int'/></xs:sequence>
                  </xs:complexType></xs:element>
                  <xs:element name='open'/>
                  <xs:any processContents='skip' maxOccurs='unbounded'/>
                </xs:sequence><xs:anyAttribute processContents='skip'/></xs:complexType></xs:element>"""));
        String xml = "<r z='1'><x xmlns='urn:x'/><p>a <b>1</b> <b>2</b></p><open k='v'>t<i>u</i></open><p>kept</p></r>";
        assertEquals(
                "[Text[value=a ], B[value=1], Text[value= ], B[value=2]] tu t",
                run(
                        code,
                        "R r = Roots.r().read(\"" + xml + "\");"
                                + " return r.p().content() + \" \" + r.open().text() + \" \" + AnyContent.of(\"t\").text();"));
        assertEquals(xml.replace('\'', '"'), code.assertRoundTrip(xml));
    }

    @Test
    void whatTheSchemaLeavesOpenIsKept() {
        GeneratedCode code = GeneratedCode.of(folder, schema("""
                <xs:attributeGroup name='inner'><xs:anyAttribute processContents='skip'/></xs:attributeGroup>
                <xs:attributeGroup name='outer'><xs:attributeGroup ref='inner'/></xs:attributeGroup>
                <xs:complexType name='Base'><xs:simpleContent>
                  <xs:extension base='xs:anySimpleType'><xs:attributeGroup ref='outer'/></xs:extension>
                </xs:simpleContent></xs:complexType>
                <xs:complexType name='More'><xs:simpleContent><xs:extension base='Base'/></xs:simpleContent></xs:complexType>
                <xs:complexType name='Less'><xs:simpleContent><xs:restriction base='Base'/></xs:simpleContent></xs:complexType>
                <xs:element name='r'><xs:complexType><xs:sequence>
                  <xs:element name='a' type='More'/><xs:element name='b' type='Less'/><xs:element name='c' type='xs:anySimpleType'/>
                </xs:sequence></xs:complexType></xs:element>"""));
        code.assertRoundTrip("<r " + XSI + " xmlns:s='http://www.w3.org/2001/XMLSchema'>"
                + "<a z='1'>x</a><b>y</b><c xsi:type='s:int'>3</c></r>");
    }

    @Test
    void nilIsNeitherAbsenceNorALossOfAttributes() {
        GeneratedCode code = GeneratedCode.of(folder, schema("""
                <xs:element name='r'><xs:complexType><xs:sequence>
                  <xs:element name='a' type='xs:int' nillable='true'/>
                  <xs:element name='b' type='xs:int' nillable='true' minOccurs='0'/>
                  <xs:element name='c' nillable='true'><xs:complexType>
                    <xs:sequence><xs:element name='d' type='xs:int'/></xs:sequence><xs:attribute name='why' type='xs:string'/>
                  </xs:complexType></xs:element>
                </xs:sequence></xs:complexType></xs:element>"""));
        assertEquals("Integer a, Nillable<Integer> b, Nillable<C> c", components(code, "R"));
        code.assertRoundTrip("<r " + XSI + "><a xsi:nil='true'/><b xsi:nil='true'/><c xsi:nil='true' why='?'/></r>");
        code.assertRoundTrip("<r><a>1</a><c why='!'><d>2</d></c></r>");
    }

    @Test
    void absentStaysAbsentAndABuilderKnowsFixedValues() throws Exception {
        GeneratedCode code = GeneratedCode.of(folder, schema("""
                <xs:element name='r'><xs:complexType>
                  <xs:sequence>
                    <xs:element name='kind' type='xs:string' default='jar' minOccurs='0'/>
                    <xs:element name='size' type='xs:long' default='+07'/>
                  </xs:sequence>
                  <xs:attribute name='on' type='xs:boolean' default='1'/>
                  <xs:attribute name='version' type='xs:decimal' fixed='1.10' use='required'/>
                  <xs:attribute name='id' type='xs:string' use='required'/>
                </xs:complexType></xs:element>"""));
        assertEquals("<r version=\"1.10\" id=\"b\"><size/></r> jar true 7 id is required", run(code, """
                R r = R.builder().id("a").build().withId("b");
                String all = Roots.r().toXml(r) + " " + r.kindOrDefault() + " " + r.onOrDefault() + " "
                        + Roots.r().read("<r version='1.1' id=''><size/></r>").sizeOrDefault();
                try {
                    return R.builder().build();
                } catch (NullPointerException e) {
                    return all + " " + e.getMessage();
                }"""));
    }

    @Test
    void anElementThatLeavesItsValueToTheDefaultStaysEmpty() {
        GeneratedCode code = GeneratedCode.of(folder, schema("""
                <xs:element name='r'><xs:complexType><xs:sequence>
                  <xs:element name='one' type='xs:int' default='1'/>
                  <xs:element name='item' type='xs:date' fixed='2031-03-09' maxOccurs='2'/>
                </xs:sequence></xs:complexType></xs:element>"""));
        assertEquals("Integer one, List<Optional<XsDate>> items", components(code, "R"));
        code.assertRoundTrip("<r><one/><item>2031-03-09</item><item/></r>");
    }

    @Test
    void aRedefinitionAndAChameleonTakeEffect() throws Exception {
        Files.writeString(folder.resolve("old.xsd"), schema("""
                <xs:complexType name='T'><xs:sequence><xs:element name='a' type='xs:int'/></xs:sequence></xs:complexType>
                <xs:element name='r' type='T'/>"""));
        GeneratedCode code = GeneratedCode.of(folder, schema("urn:n", """
                <xs:redefine schemaLocation='old.xsd'><xs:complexType name='T'><xs:complexContent><xs:extension base='T'>
                  <xs:sequence><xs:element name='b' type='xs:int'/></xs:sequence>
                </xs:extension></xs:complexContent></xs:complexType></xs:redefine>"""));
        assertEquals("int a, int b", components(code, "T"));
        code.assertRoundTrip("<n:r xmlns:n='urn:n'><a>1</a><n:b>2</n:b></n:r>");
    }

    @Test
    void oneRootNeedsNoClassOfAnother() throws Exception {
        String choice = "<xs:complexType><xs:choice><xs:element name='x' type='xs:int'/>"
                + "<xs:element name='y' type='xs:int'/></xs:choice></xs:complexType></xs:element>";
        GeneratedCode code = GeneratedCode.of(
                folder, schema("<xs:element name='used'>" + choice + "<xs:element name='idle'>" + choice));
        Map<String, byte[]> classes = Compilation.of(
                        code.sources(), List.of(Pickler.class, Name.class, XmlParser.class, Nullable.class, Xml.class))
                .classes();
        classes.remove("gen.Idle");
        ClassLoader loader = new Compilation(classes, List.of()).loader();
        Pickler<?> used =
                (Pickler<?>) loader.loadClass("gen.Roots").getMethod("used").invoke(null);
        assertEquals("Used[xOrY=X[value=1]]", used.read("<used><x>1</x></used>").toString());
        assertThrows(ClassNotFoundException.class, () -> loader.loadClass("gen.Idle"));
    }
}
