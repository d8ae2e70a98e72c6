package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.assertContains;
import static dev.brine.xml.generic.Checks.assertWriteError;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Unit;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.ParseException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class XmlTest {
    record Note(String text, List<Note> reply) {}

    private static final Note NOTE = new Note("é<", List.of());
    private static final String XML = "<note><text>é&lt;</text></note>";
    private static final TypeToken<List<Note>> NOTES = new TypeToken<>() {};

    @Test
    void everySourceAndTargetAgrees(@TempDir Path folder) {
        Path file = folder.resolve("note.xml");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        StringWriter chars = new StringWriter();
        Xml.write(NOTE, file);
        Xml.write(NOTE, bytes);
        Xml.write(NOTE, chars);
        assertEquals(XML, chars.toString());
        assertArrayEquals(XML.getBytes(UTF_8), Xml.toBytes(NOTE));
        assertEquals(NOTE, Xml.fromXml(file, Note.class));
        assertEquals(NOTE, Xml.fromXml(bytes.toByteArray(), Note.class));
        assertEquals(NOTE, Xml.fromXml(new ByteArrayInputStream(bytes.toByteArray()), Note.class));
        assertEquals(NOTE, Xml.fromXml(new StringReader(XML), Note.class));
    }

    @Test
    void genericValuesTakeAToken(@TempDir Path folder) {
        Path file = folder.resolve("notes.xml");
        Xml.write(List.of(NOTE), NOTES, file);
        assertEquals(List.of(NOTE), Xml.tryFromXml(file, NOTES).orElseThrow());
        assertEquals(List.of(NOTE), Xml.fromXml(Xml.toBytes(List.of(NOTE), NOTES), NOTES));
    }

    @Test
    void aResultHoldsTheError(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.xml"), "<note>\n<txt/></note>");
        XmlResult.Failure<?> missing = assertInstanceOf(XmlResult.Failure.class, Xml.tryFromXml(file, Note.class));
        assertContains(missing.error().getMessage(), "bad.xml:1:1: /note", "text");
        XmlResult.Failure<?> cut = assertInstanceOf(XmlResult.Failure.class, Xml.tryFromXml("<note>", Note.class));
        assertEquals(XmlException.Kind.SYNTAX, cut.error().kind());
    }

    @Test
    void aValueThatCannotBeWrittenLeavesTheFileIntact(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("note.xml"), XML);
        Note cycle = new Note("again", new ArrayList<>());
        cycle.reply().add(cycle);
        assertContains(
                assertThrows(XmlException.class, () -> Xml.write(cycle, file)).getMessage(), "itself");
        assertWriteError(() -> Xml.write(new Note(null, List.of()), file), "/note/text", "null");
        assertWriteError(() -> Xml.write(new Note("\0", List.of()), file), "/note/text", "U+0000");
        assertEquals(XML, Files.readString(file));
    }

    record Ring(Optional<Map<String, Either<Ring, Unit>>> next) {}

    @Test
    void valuesAsDeepAsTheParserAllowsFitOnTheStack() {
        Pickler<Note> notes = Deriver.standard().pickler(Note.class);
        String deep = "<note><text/>" + "<reply><text/>".repeat(998) + "</reply>".repeat(998) + "</note>";
        assertEquals(deep, notes.toXml(notes.read(deep)));

        String level = "<next><entry key=\"k\"><left><value>";
        String ring = "<ring>" + level.repeat(249) + "x" + "</value></left></entry></next>".repeat(249) + "</ring>";
        assertEquals(ring.replace("<value>x</value>", "<value/>"), Xml.toXml(Xml.fromXml(ring, Ring.class)));
    }

    record Stamp(int day) {
        Stamp {
            if (day < 0) {
                XmlTest.<RuntimeException>throwUndeclared(new ParseException("no such day", 0));
            }
        }

        @Override
        public int day() {
            if (day == 0) {
                XmlTest.<RuntimeException>throwUndeclared(new ParseException("no day yet", 0));
            }
            return day;
        }
    }

    @SuppressWarnings("unchecked") // Throws a checked exception as Kotlin code does.
    private static <E extends Exception> void throwUndeclared(Exception e) throws E {
        throw (E) e;
    }

    @Test
    void aCheckedExceptionFromUserCodeIsItselfTheCause() {
        String xml = "<stamp><day>-1</day></stamp>";
        XmlException reading = assertThrows(XmlException.class, () -> Xml.fromXml(xml, Stamp.class));
        assertInstanceOf(ParseException.class, reading.getCause());
        XmlException writing = assertThrows(XmlException.class, () -> Xml.toXml(new Stamp(0)));
        assertInstanceOf(ParseException.class, writing.getCause());

        Pickler<Stamp> stamps = Deriver.constructorLayout().pickler(Stamp.class);
        String negative = "<CONSTRUCTOR name='Stamp'>-1</CONSTRUCTOR>";
        reading = assertThrows(XmlException.class, () -> stamps.read(negative));
        assertInstanceOf(ParseException.class, reading.getCause());
        writing = assertThrows(XmlException.class, () -> stamps.toXml(new Stamp(0)));
        assertInstanceOf(ParseException.class, writing.getCause());
    }

    enum Mode {
        SPECIAL {}
    }

    @Test
    void valuesOfHiddenSubclassesAreWrittenAsTheirDeclaredClass() {
        assertEquals("<mode>SPECIAL</mode>", Xml.toXml(Mode.SPECIAL));
        assertEquals("<zoneId>Europe/Oslo</zoneId>", Xml.toXml(ZoneId.of("Europe/Oslo")));
    }
}
