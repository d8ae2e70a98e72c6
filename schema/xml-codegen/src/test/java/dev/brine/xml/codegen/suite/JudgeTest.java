package dev.brine.xml.codegen.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JudgeTest {
    private static Judge judge;
    private static Judge lenient;

    @BeforeAll
    static void load(@TempDir Path folder) throws Exception {
        Path schema = Files.writeString(folder.resolve("s.xsd"), GeneratedCode.schema("""
                <xs:element name='r'><xs:complexType><xs:choice minOccurs='0' maxOccurs='unbounded'>
                  <xs:element name='a' type='Base' nillable='true'/>
                  <xs:element name='b' type='Base'/>
                  <xs:element name='any'/>
                  <xs:element name='string' type='xs:string'/>
                  <xs:element name='token' type='xs:token'/>
                  <xs:element name='decimal' type='xs:decimal' default='7'/>
                  <xs:element name='double' type='xs:double'/>
                  <xs:element name='boolean' type='xs:boolean'/>
                  <xs:element name='moment' type='xs:dateTime'/>
                  <xs:element name='duration' type='xs:duration'/>
                  <xs:element name='hex' type='xs:hexBinary'/>
                  <xs:element name='name' type='xs:QName'/>
                  <xs:element name='price' type='Price'/>
                  <xs:element name='label'><xs:complexType>
                    <xs:simpleContent><xs:extension base='xs:string'/></xs:simpleContent>
                  </xs:complexType></xs:element>
                  <xs:element name='flag'><xs:complexType>
                    <xs:simpleContent><xs:extension base='xs:boolean'/></xs:simpleContent>
                  </xs:complexType></xs:element>
                  <xs:element name='list'><xs:simpleType><xs:list itemType='xs:int'/></xs:simpleType></xs:element>
                  <xs:element name='union'>
                    <xs:simpleType><xs:union memberTypes='xs:int xs:decimal xs:string'/></xs:simpleType>
                  </xs:element>
                  <xs:element name='all'><xs:complexType><xs:all>
                    <xs:element name='x' type='xs:int'/><xs:element name='y' type='xs:int'/>
                  </xs:all></xs:complexType></xs:element>
                  <xs:element name='mixed'><xs:complexType mixed='true'><xs:sequence>
                    <xs:element name='i' minOccurs='0' maxOccurs='2'/>
                  </xs:sequence></xs:complexType></xs:element>
                  <xs:any namespace='urn:p' processContents='skip'/>
                </xs:choice></xs:complexType></xs:element>
                <xs:complexType name='Base'>
                  <xs:attribute name='n' type='xs:int'/><xs:attribute name='d' type='xs:int' default='1'/>
                  <xs:anyAttribute namespace='##other' processContents='lax'/>
                </xs:complexType>
                <xs:complexType name='Derived'>
                  <xs:complexContent><xs:extension base='Base'/></xs:complexContent>
                </xs:complexType>
                <xs:complexType name='Amount'>
                  <xs:simpleContent><xs:extension base='xs:decimal'/></xs:simpleContent>
                </xs:complexType>
                <xs:complexType name='Price'>
                  <xs:simpleContent><xs:restriction base='Amount'/></xs:simpleContent>
                </xs:complexType>"""));
        judge = new Judge(List.of(schema), List.of());
        lenient = new Judge(List.of(schema), List.of(), false);
    }

    @Test
    void aLenientJudgeForgivesOnlyIndentation() {
        assertEquals(Optional.empty(), lenient.fault(document("<p:w> <x/> </p:w>"), document("<p:w><x/></p:w>")));
        assertTrue(lenient.fault(document("<p:w>a<x/> </p:w>"), document("<p:w>a<x/></p:w>"))
                .isPresent());
        assertTrue(lenient.fault(document("<p:w> </p:w>"), document("<p:w/>")).isPresent());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <a/><b/>                           | <a/>                               | the element b is lost
            <a/>                               | <a/><b/>                           | the element b is new
            <a/><b/>                           | <b/><a/>                           | the element a became b
            <a n='1'/><a n='2'/>               | <a n='2'/><a n='1'/>               | /r/a/@n: '1' (int) became '2'
            <a n='1'/>                         | <a/>                               | became nothing
            <a/>                               | <a n='1'/>                         | nothing became
            <a d='2'/>                         | <a/>                               | '2' (int) became '1'
            <a p:w='1'/>                       | <a/>                               | /r/a/@w
            <a xsi:type='Derived'/>            | <a/>                               | the type Derived became Base
            <a xsi:type='Base'/>               | <a/>                               | /r/a/@type
            <a/>                               | <a xsi:nil='false'/>               | /r/a/@nil
            <decimal/>                         | <decimal>7</decimal>               | '' (decimal) became '7'
            <a xsi:nil='true'/>                | <a/>                               | /r/a/@nil
            <string> a</string>                | <string>a</string>                 | ' a' (string) became 'a'
            <label>01</label>                  | <label>1</label>                   | became '1'
            <mixed>01</mixed>                  | <mixed>1</mixed>                   | became '1'
            <any>01</any>                      | <any>1</any>                       | became '1'
            <string> </string>                 | <string/>                          | ' ' (string) became ''
            <decimal>0.10000000000000000001</decimal> | <decimal>0.1</decimal>      | became '0.1'
            <double>-0</double>                | <double>0</double>                 | became '0.0'
            <boolean>1</boolean>               | <boolean>false</boolean>           | became 'false'
            <duration>P1M</duration>           | <duration>P30D</duration>          | 1 months
            <duration>-P1D</duration>          | <duration>P1D</duration>           | -86400
            <name>p:a</name>                   | <name xmlns:p='urn:q'>p:a</name>   | {urn:q}a
            <list>1 2</list>                   | <list>2 1</list>                   | became '2 1'
            <union>1.0</union>                 | <union>1</union>                   | (decimal) became '1' (int)
            <mixed>a<i/></mixed>               | <mixed><i/>a</mixed>               | /r/mixed: 'a'
            <mixed><i/> <i/></mixed>           | <mixed><i/><i/></mixed>            | /r/mixed: ' '
            <all><x>1</x><y>2</y></all>        | <all><y>1</y><x>2</x></all>        | /r/all/x
            <any><x/> </any>                   | <any><x/></any>                    | /r/any: ' '
            <p:w><x k='1'/></p:w>              | <p:w><x k='01'/></p:w>             | /r/w/x/@k
            <p:w><p:x/></p:w>                  | <p:w><x/></p:w>                    | {urn:p}x became x
            <p:w xsi:type='p:T'/>              | <p:w xsi:type='T'/>                | /r/w/@type
            <a/>                               | <c/>                               | the copy is invalid
            <a/>                               | <a>                                | the copy is invalid
            <c/>                               | <c/>                               | the original is invalid
            <moment>2020-01-01T01:00:00+01:00</moment>  | <moment>2020-01-01T00:00:00Z</moment> | /r/moment
            <moment>2020-01-01T00:00:00</moment>        | <moment>2020-01-01T00:00:00Z</moment> | /r/moment
            <moment>2020-01-01T00:00:00.0001</moment>   | <moment>2020-01-01T00:00:00</moment>  | /r/moment
            <moment>2020-01-01T00:00:00.101</moment>    | <moment>2020-01-01T00:00:00.11</moment> | /r/moment
            """)
    void findsEachKindOfLoss(String original, String copy, String expected) {
        String fault = fault(original, copy).orElse("no fault");
        assertTrue(fault.contains(expected), fault);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <a/> <!--c--> <b/>                    | <a/><b/>
            <a n=' +01 ' d='1'/>                  | <a n='1'/>
            <a xsi:type=' Base' xsi:nil='0'/>     | <a xsi:type='Base' xsi:nil='false'/>
            <a xsi:schemaLocation='urn:z z.xsd'/> | <a/>
            <token> a &#10; b </token>            | <token>a b</token>
            <decimal>07</decimal>                 | <decimal>7.0</decimal>
            <price>1.50</price>                   | <price>1.5</price>
            <double>1e1</double>                  | <double>10</double>
            <boolean>1</boolean>                  | <boolean>true</boolean>
            <duration>P1Y1DT0.50S</duration>      | <duration>P12MT24H0.5S</duration>
            <flag>0</flag>                        | <flag>false</flag>
            <hex>ab</hex>                         | <hex>AB</hex>
            <name>p:a</name>                      | <name xmlns:q='urn:p'>q:a</name>
            <list> 01  2</list>                   | <list>1 2</list>
            <union> 01</union>                    | <union>1</union>
            <all><x>1</x> <y>2</y></all>          | <all><y>2</y><x>1</x></all>
            <mixed><![CDATA[<]]>a</mixed>         | <mixed>&lt;a</mixed>
            <moment>2020-01-01T00:00:00.500+00:00</moment> | <moment>2020-01-01T00:00:00.5Z</moment>
            <moment>2020-01-01T24:00:00.000</moment>       | <moment>2020-01-02T00:00:00</moment>
            """)
    void acceptsAnotherSpelling(String original, String copy) {
        assertEquals(Optional.empty(), fault(original, copy));
    }

    private static Optional<String> fault(String original, String copy) {
        return judge.fault(document(original), document(copy));
    }

    private static byte[] document(String content) {
        return ("<r xmlns:p='urn:p' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>" + content + "</r>")
                .getBytes(UTF_8);
    }
}
