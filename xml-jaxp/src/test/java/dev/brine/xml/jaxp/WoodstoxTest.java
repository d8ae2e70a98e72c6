package dev.brine.xml.jaxp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares Brine's events with Woodstox's. Both coalesce, as StAX leaves it open where text is split. */
class WoodstoxTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "<?xml version='1.0'?><!--c--><?p d?><a>x<![CDATA[<y>]]>&amp;&#x1F989;\r\n<b/></a><!--e-->",
                "<a xmlns='u' xmlns:p='v' p:x='1&#10;\t2' y=''><p:b xmlns=''><c xml:lang='en'/></p:b></a>",
                "<!DOCTYPE a [<!ENTITY e 'x<b/>y'><!ATTLIST b k NMTOKEN ' d '>]><a>1&e;2<b k=' own '/></a>"
            })
    void agreesOnSamples(String xml) throws XMLStreamException {
        compare("sample", xml.getBytes(UTF_8));
    }

    @Test
    void agreesOnEveryFileInAFolder() throws IOException, XMLStreamException {
        String folder = System.getProperty("brine.corpus", "");
        assumeFalse(folder.isEmpty(), "no folder of XML files was given with -Dbrine.corpus");
        try (Stream<Path> entries = Files.list(Path.of(folder))) {
            List<Path> files = entries.filter(file -> file.toString().matches(".*\\.(xml|gir)"))
                    .sorted()
                    .toList();
            assertFalse(files.isEmpty(), "no XML files in " + folder);
            for (Path file : files) {
                String name = file.getFileName().toString();
                System.out.println(name + ": " + compare(name, Files.readAllBytes(file)) + " events agree");
            }
        }
    }

    private static long compare(String name, byte[] xml) throws XMLStreamException {
        XMLInputFactory woodstox = XMLInputFactory.newFactory();
        assertEquals("com.ctc.wstx.stax.WstxInputFactory", woodstox.getClass().getName());
        XMLStreamReader theirs = open(woodstox, xml);
        XMLStreamReader ours = open(new BrineInputFactory(), xml);
        long events = 0;
        for (; theirs.hasNext(); events++) {
            theirs.next();
            ours.next();
            assertEquals(Transcripts.line(theirs), Transcripts.line(ours), () -> name + ":" + ours.getLocation());
        }
        assertFalse(ours.hasNext());
        return events;
    }

    private static XMLStreamReader open(XMLInputFactory factory, byte[] xml) throws XMLStreamException {
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setXMLResolver((publicId, systemId, base, namespace) -> new ByteArrayInputStream(new byte[0]));
        return factory.createXMLStreamReader(new ByteArrayInputStream(xml));
    }
}
