package dev.brine.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ExternalEntities;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsSamplesTest {
    @Test
    void limits() {
        XmlParser parser = XmlParser.standard().withLimit(Limit.DEPTH, 50).withLimit(Limit.DOCUMENT_BYTES, 1 << 20);

        assertEquals(
                XmlException.Kind.LIMIT,
                assertThrows(XmlException.class, () -> parser.parse("<a>".repeat(51)))
                        .kind());
    }

    @Test
    void externalEntities(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("memo.dtd"), "<!ENTITY who 'Ann'>");

        XmlParser parser = XmlParser.standard().withExternalEntities(ExternalEntities.under(folder));

        assertEquals(
                "Ann",
                parser.parse("<!DOCTYPE memo SYSTEM 'memo.dtd'><memo>&who;</memo>")
                        .root()
                        .text());
    }
}
