package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.refuse;
import static dev.brine.xml.parser.Ways.utf8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExternalEntitiesTest {
    private Path folder;
    private Path secret;
    private XmlParser parser;

    @BeforeEach
    void makeFolder(@TempDir Path temp) throws IOException {
        folder = Files.createDirectories(temp.resolve("docs"));
        secret = Files.writeString(temp.resolve("secret.txt"), "secret");
        parser = XmlParser.standard().withExternalEntities(ExternalEntities.under(folder));
    }

    private static String including(Object systemId) {
        return "<!DOCTYPE a [<!ENTITY e SYSTEM '" + systemId + "'>]>\n<a>&e;</a>";
    }

    @Test
    void nothingIsReadByDefault() {
        assertEquals(
                Element.of("a", EntityRef.of("e")),
                read(including(secret.toUri())).root());
    }

    @Test
    void idsResolveAgainstTheFileThatDeclaresThem() throws IOException {
        Files.createDirectories(folder.resolve("my dtd"));
        Files.writeString(
                folder.resolve("my dtd/a.dtd"),
                "<!ENTITY % on 'INCLUDE'><![%on;[<!ENTITY e SYSTEM 'part.xml'>]]><![IGNORE[<![ junk ]]>]]>");
        Files.writeString(folder.resolve("my dtd/part.xml"), "<?xml encoding='ISO-8859-1'?><b>é\r\n</b>", ISO_8859_1);
        String xml = "<!DOCTYPE a SYSTEM 'my dtd/a.dtd'><a>&e;</a>";
        assertEquals(
                "é\n",
                parser.parse(Files.writeString(folder.resolve("a.xml"), xml))
                        .root()
                        .text());
        assertEquals("é\n", read(parser, xml).root().text());
    }

    @Test
    void anIdThatIsNoUriStillReachesTheOpener() throws IOException {
        Files.writeString(folder.resolve("100%[1].txt"), "all");
        assertEquals("all", read(parser, including("100%[1].txt")).root().text());
        XmlParser declining = XmlParser.standard().withExternalEntities((id, publicId) -> Optional.empty());
        for (String id : List.of("%", ":", "//", "a#b#c", "x:")) {
            assertEquals(
                    Element.of("a", EntityRef.of("e")),
                    read(declining, including(id)).root());
        }
    }

    @Test
    void nothingOutsideTheFolderIsRead() throws IOException {
        Files.createSymbolicLink(folder.resolve("link"), secret);
        for (Object id : List.of(
                "../secret.txt",
                "%2E%2E/secret.txt",
                "../absent",
                secret,
                secret.toUri(),
                "link",
                "urn:x:y",
                "jar:" + secret.toUri() + "!/a")) {
            assertError(refuse(parser, including(id)), "2:4", "not a local file below the folder");
        }
    }

    @Test
    void aMissingFileOrAFolderIsAnError() throws IOException {
        Files.createDirectory(folder.resolve("sub"));
        assertError(refuse(parser, including("absent.xml")), "2:4", "\"absent.xml\"", "no such file");
        assertError(refuse(parser, including("sub")), "2:4", "not a regular file");
    }

    @Test
    void aFaultInTheDtdGivesItsLine() throws IOException {
        Files.writeString(folder.resolve("a.dtd"), "<?xml\nencoding='UTF-8'?>\n<!ELEMENT a (b|c,d)>");
        assertError(refuse(parser, "<!DOCTYPE a SYSTEM 'a.dtd'><a/>"), "1:13", "\"a.dtd\"), line 3", "found \",\"");
    }

    @Test
    void aLargeEntityCountsAsInputButMustFitInMemory() throws IOException {
        Files.writeString(folder.resolve("big.txt"), "x".repeat(5000));
        assertEquals(
                5000,
                read(parser.withLimit(Limit.ENTITY_BYTES, 0).withLimit(Limit.ENTITY_RATIO, 1), including("big.txt"))
                        .root()
                        .text()
                        .length());
        assertError(
                refuse(parser.withLimit(Limit.ENTITY_BYTES_HELD, 4000), including("big.txt")),
                "2:4",
                "ENTITY_BYTES_HELD");
    }

    @Test
    void aUsersOpenerIsAskedOnceForEachEntityAndMayDecline() {
        List<URI> asked = new ArrayList<>();
        XmlParser own = XmlParser.standard()
                .withBaseUri(URI.create("memory:/doc/"))
                .withExternalEntities((id, publicId) -> {
                    asked.add(id);
                    return "known".equals(publicId)
                            ? Optional.of(new ByteArrayInputStream(utf8("<!ENTITY e 'x'>")))
                            : Optional.empty();
                });
        String xml = "<!DOCTYPE a [<!ENTITY f SYSTEM 'f'><!ENTITY % p PUBLIC 'known' 'p'>%p;" + " ".repeat(500)
                + "]><a>&e;&f;&f;</a>";
        Element a = Ways.treeOf(Ways.pushed(own, utf8(xml), 1)).root();
        assertEquals(Element.of("a").withText("x").withAppended(EntityRef.of("f"), EntityRef.of("f")), a);
        assertEquals(List.of(URI.create("memory:/doc/p"), URI.create("memory:/doc/f")), asked);
    }
}
