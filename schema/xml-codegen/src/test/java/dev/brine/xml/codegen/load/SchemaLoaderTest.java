package dev.brine.xml.codegen.load;

import static dev.brine.xml.codegen.suite.GeneratedCode.schema;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.xml.xsom.XSSchemaSet;
import dev.brine.xml.codegen.config.CodegenException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaLoaderTest {
    private static final String CATALOG = "<catalog xmlns='urn:oasis:names:tc:entity:xmlns:xml:catalog'>";
    private static final String TYPE = "<xs:simpleType name='T'><xs:restriction base='xs:int'/></xs:simpleType>";
    private static final String B = schema("urn:b", TYPE);

    /** Stands for a server, with a scheme that Java cannot open. */
    private static final String REMOTE = "remote://schemas";

    @TempDir
    Path folder;

    private static String importing(String location) {
        return schema(
                "urn:a",
                "<xs:import namespace='urn:b'" + (location.isEmpty() ? "" : " schemaLocation='" + location + "'")
                        + "/><xs:element name='a' xmlns:b='urn:b' type='b:T'/>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", REMOTE + "/b.xsd?v=1&amp;w=2", "../gone/b c.xsd", "urn:x:b", "C:\\b.xsd", "名.xsd"})
    void theEntryThatAMissingImportShowsWorks(String location) throws IOException {
        Path a = write("in/a.xsd", importing(location));
        String message = refusal(List.of(a), List.of());
        assertTrue(message.startsWith(a + ":1:"), message);
        write(found("a copy named (\\S+)", message), B);
        Path catalog = write("catalog.xml", found("(<catalog .*)", message));
        assertImported(SchemaLoader.load(List.of(a), List.of(catalog)));
    }

    @Test
    void theEntriesForAMissingDtdAndIncludeWork() throws IOException {
        Path a = write(
                "a.xsd",
                "<!DOCTYPE s SYSTEM '" + REMOTE + "/names.dtd'>"
                        + schema("<xs:include schemaLocation='" + REMOTE
                                + "/t.xsd'/><xs:element name='&n;' type='T'/>"));
        String entries = "";
        for (String copy : List.of("<!ENTITY n 'named'>", schema(TYPE))) {
            Path catalog = write("c/catalog.xml", CATALOG + entries + "</catalog>");
            String message = refusal(List.of(a), List.of(catalog));
            write("c/" + found("a copy named (\\S+)", message), copy);
            entries += found("add to that (.*)", message);
        }
        Path catalog = write("c/catalog.xml", CATALOG + entries + "</catalog>");
        Schemas loaded = SchemaLoader.load(List.of(a), List.of(catalog));
        assertNotNull(loaded.set().getElementDecl("", "named"));
        assertEquals(List.of(catalog, a, folder.resolve("c/names.dtd"), folder.resolve("c/t.xsd")), loaded.files());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<system systemId='" + REMOTE + "/x/b.xsd' uri='my lib/b.xsd'/>",
                "<uri name='" + REMOTE + "/x/b.xsd' uri='my%20lib/b.xsd'/>",
                "<uri name='urn:b' uri='my lib/b.xsd'/>",
                "<public publicId='urn:b' uri='my lib/b.xsd'/>",
                "<rewriteSystem systemIdStartString='" + REMOTE + "/x/' rewritePrefix='my lib/'/>",
                "<rewriteURI uriStartString='" + REMOTE + "/x/' rewritePrefix='my lib/'/>",
                "<systemSuffix systemIdSuffix='/b.xsd' uri='my lib/b.xsd'/>",
                "<nextCatalog catalog='absent.xml'/><nextCatalog catalog='my lib/next.xml'/>",
                "<delegateSystem systemIdStartString='" + REMOTE + "' catalog='my lib/next.xml'/>"
            })
    void eachKindOfEntryServes(String entry) throws IOException {
        write("my lib/b.xsd", B);
        write("my lib/next.xml", CATALOG + "<system systemId='" + REMOTE + "/x/b.xsd' uri='b.xsd'/></catalog>");
        assertImported(SchemaLoader.load(
                List.of(write("a.xsd", importing(REMOTE + "/x/b.xsd"))),
                List.of(write("empty.xml", CATALOG + "</catalog>"), write("c.xml", CATALOG + entry + "</catalog>"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "<system systemId='URL/b.xsd' uri='URL/other.xsd'/>",
                "<nextCatalog catalog='URL/c.xml'/>",
                "<nextCatalog catalog='jar:URL/c.jar!/c.xml'/>",
                "<delegateSystem systemIdStartString='URL' catalog='URL/c.xml'/>",
                "<group xml:base='URL/'><nextCatalog catalog='c.xml'/></group>",
                "<nextCatalog xml:base='URL/' catalog='c.xml'/>",
                "<nextCatalog catalog='next.xml'/>"
            })
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void nothingIsFetched(String entry) throws IOException {
        try (ServerSocket server = new ServerSocket(0, 9, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            String url = "http://127.0.0.1:" + server.getLocalPort();
            write("next.xml", CATALOG + "<nextCatalog catalog='" + url + "/c.xml'/></catalog>");
            Path catalog = write(
                    "c.xml",
                    "<!DOCTYPE catalog SYSTEM '" + url + "/c.dtd'>" + CATALOG + entry.replace("URL", url)
                            + "</catalog>");
            Path a = write("a.xsd", "<!DOCTYPE s SYSTEM '" + url + "/XMLSchema.dtd'>" + importing(url + "/b.xsd"));
            String message = refusal(List.of(a), List.of(catalog));
            assertTrue(message.contains("nothing is fetched"), message);
            server.setSoTimeout(1);
            assertThrows(SocketTimeoutException.class, server::accept);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<catalog/>",
                CATALOG,
                CATALOG + "<system uri='b.xsd'/></catalog>",
                CATALOG + "<uri name='urn:b'/></catalog>",
                CATALOG + "<uri name='urn:b' uri='gone.xsd'/></catalog>",
                CATALOG + "<nextCatalog catalog='c.xml'/></catalog>"
            })
    void aBadCatalogIsNamed(String text) throws IOException {
        Path catalog = write("c.xml", text);
        String message = refusal(List.of(write("a.xsd", importing(""))), List.of(catalog));
        assertTrue(message.contains(catalog.toString()), message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", REMOTE + "/b.xsd"})
    void aGivenSchemaSatisfiesAnImport(String location) throws IOException {
        assertImported(load(write("a.xsd", importing(location)), write("b.xsd", B)));
    }

    @Test
    void anUnusedImportNeedsNoLocation() throws IOException {
        Path a = write("a.xsd", schema("<xs:import namespace='urn:b'/>"));
        assertEquals(List.of(a), load(a).files());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ü b/100%.xsd", "%C3%BC%20b/100%25.xsd", ".\\ü b\\100%.xsd", " x/../ü b/100%.xsd "})
    void locationsAreReadAsPeopleWriteThem(String location) throws IOException {
        Path b = Path.of(URI.create(folder.toUri() + "%C3%BC%20b/100%25.xsd"));
        Files.createDirectories(b.getParent());
        Files.writeString(b, B, UTF_16);
        assertImported(load(write("a.xsd", importing(location))));
    }

    @Test
    void aFileIsReadOnceUnderAllItsNames() throws IOException {
        Path b = write("real/b.xsd", B);
        Files.createSymbolicLink(folder.resolve("link"), b.getParent());
        Path a = write("a.xsd", importing("link/b.xsd"));
        assertEquals(List.of(a, b), load(a, b, folder.resolve("real/../a.xsd")).files());
    }

    @Test
    void theAttributesOfXmlAreKnown() throws IOException {
        XSSchemaSet set = load(write(
                        "a.xsd",
                        schema("<xs:import namespace='http://www.w3.org/XML/1998/namespace'"
                                + " schemaLocation='" + REMOTE + "/xml.xsd'/><xs:complexType name='A'>"
                                + "<xs:attributeGroup ref='xml:specialAttrs'/></xs:complexType>")))
                .set();
        assertEquals(
                List.of("base", "id", "lang", "space"),
                set.getComplexType("", "A").getAttributeUses().stream()
                        .map(use -> use.getDecl().getName())
                        .sorted()
                        .toList());
    }

    @Test
    void copiesOfASchemaAreOne() throws IOException {
        write("b1.xsd", B);
        write(
                "b2.xsd",
                schema("urn:b", TYPE + "<xs:element name='more' type='T'/>")
                        .replace("xs:", "x:")
                        .replace(":xs", ":x"));
        Schemas loaded = load(
                write("a.xsd", importing("b1.xsd")),
                write("c.xsd", importing("b2.xsd").replace("urn:a", "urn:c")));
        assertEquals(
                loaded.set().getSimpleType("urn:b", "T"),
                loaded.set().getElementDecl("urn:b", "more").getType());
    }

    @Test
    void theAdviceForCopiesThatDifferWorks() throws IOException {
        List<Path> versions = List.of(write("b1.xsd", B), write("b2.xsd", B.replace("xs:int", "xs:date")));
        assertTrue(refusal(versions, List.of()).endsWith("in separate runs"));
        versions.forEach(version -> assertNotNull(load(version).set().getSimpleType("urn:b", "T")));

        List<Path> users = List.of(
                write("a.xsd", importing("b1.xsd")),
                write("c.xsd", importing("b2.xsd").replace("urn:a", "urn:c")));
        String entry = found("add to a catalog (.*)", refusal(users, List.of()));
        assertImported(SchemaLoader.load(users, List.of(write("c.xml", CATALOG + entry + "</catalog>"))));
    }

    @Test
    void partsInAFolderAreReadOnlyAsParts() throws IOException {
        write("a-part.xsd", schema("<xs:element name='e' type='T'/>"));
        write("old/b.xsd", B);
        write(".draft.xsd", "<");
        write("z.xsd", schema("urn:b", """
                <xs:include schemaLocation='a-part.xsd'/><xs:include schemaLocation='z.xsd'/>
                <xs:redefine schemaLocation='old/b.xsd'><xs:simpleType name='T'>
                  <xs:restriction base='T'><xs:maxInclusive value='5'/></xs:restriction>
                </xs:simpleType></xs:redefine>"""));
        XSSchemaSet set = load(folder).set();
        assertNull(set.getElementDecl("", "e"));
        assertNotNull(set.getElementDecl("urn:b", "e").getType().asSimpleType().getFacet("maxInclusive"));
    }

    @Test
    void aFaultInAnImportedSchemaIsShownThere() throws IOException {
        Path b = write("b.xsd", schema("urn:b", "\n\n" + TYPE.replace("xs:int", "xs:integr")));
        assertTrue(
                refusal(List.of(write("a.xsd", importing("b.xsd"))), List.of()).startsWith(b + ":3:"));
    }

    @Test
    void whatIsMarkedForALaterVersionIsLeftOut() throws IOException {
        Path a = write("a.xsd", schema("""
                <xs:complexType name='A' xmlns:vc='http://www.w3.org/2007/XMLSchema-versioning'>
                  <xs:assert vc:minVersion='1.1' test='1'><xs:annotation/></xs:assert>
                </xs:complexType>"""));
        assertNotNull(load(a).set().getComplexType("", "A"));
    }

    @Test
    void keepsDocumentationAsTextAndTheFirstPrefixes() throws IOException {
        Schemas loaded = load(write("a.xsd", schema("urn:a", """
                <xs:element name='a' xmlns:one='urn:a'><xs:annotation>
                  <xs:documentation> A &lt; <b>B</b></xs:documentation><xs:appinfo>No</xs:appinfo>
                  <xs:documentation><c>C</c><d>D</d></xs:documentation>
                </xs:annotation></xs:element>
                <xs:element name='b' xmlns:two='urn:a'><xs:annotation><xs:documentation/></xs:annotation></xs:element>
                """)));
        XSSchemaSet set = loaded.set();
        assertEquals(
                "A < B\n\nC D", set.getElementDecl("urn:a", "a").getAnnotation().getAnnotation());
        assertNull(set.getElementDecl("urn:a", "b").getAnnotation().getAnnotation());
        assertEquals(Map.of("urn:a", "one", "http://www.w3.org/2001/XMLSchema", "xs"), loaded.prefixes());
    }

    private static void assertImported(Schemas loaded) {
        assertEquals(
                "int",
                loaded.set()
                        .getElementDecl("urn:a", "a")
                        .getType()
                        .getBaseType()
                        .getName());
    }

    private static Schemas load(Path... schemas) {
        return SchemaLoader.load(List.of(schemas), List.of());
    }

    private static String refusal(List<Path> schemas, List<Path> catalogs) {
        return assertThrows(CodegenException.class, () -> SchemaLoader.load(schemas, catalogs))
                .getMessage();
    }

    private static String found(String pattern, String message) {
        Matcher matcher = Pattern.compile(pattern).matcher(message);
        assertTrue(matcher.find(), message);
        return matcher.group(1);
    }

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }
}
