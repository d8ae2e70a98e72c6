package dev.brine.benchmarks.parsing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.benchmarks.input.Escaping;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/**
 * The jobs of {@link OffsetsRace} and {@link ReaderRace} on input in another form than UTF-8. Aalto is fastest on UTF-8,
 * so it also runs on input that it first converts to that. Speeds count the bytes of the file in UTF-8.
 */
public abstract class FormRace implements Race {
    private static final XmlParser PARSER = XmlParser.standard();
    private static final XMLInputFactory2 AALTO = StaxPeers.aalto();
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final String name;
    private final List<Input> inputs;

    /** The ways into one document. Aalto's are known by the ends of their contestants' names. */
    record Entrances(
            Callable<DocumentView> parse, Callable<XmlReader> reader, Map<String, Callable<XMLStreamReader>> aalto) {}

    private FormRace(String name, List<Input> inputs) {
        this.name = name;
        this.inputs = inputs;
    }

    /** Puts a document, which has no XML declaration, into this race's form. */
    abstract Entrances prepare(String xml);

    @Override
    public String name() {
        return name;
    }

    @Override
    public List<Input> inputs() {
        return inputs;
    }

    @Override
    public boolean isMinor() {
        return true;
    }

    @Override
    public List<Contestant> contestants(Input input) {
        int bytes = input.load().length;
        Entrances entrances = prepare(new String(input.load(), UTF_8).replaceFirst("^\uFEFF?(<\\?xml .*?\\?>)?", ""));
        Map<String, Callable<XMLStreamReader>> aalto = new TreeMap<>(entrances.aalto());
        List<Contestant> contestants = new ArrayList<>();
        contestants.add(OffsetsRace.brine("Brine offsets", bytes, entrances.parse()));
        aalto.forEach((way, open) -> contestants.add(OffsetsRace.bareLoop("Aalto next()" + way, bytes, open)));
        contestants.add(ReaderRace.brine("Brine reader", bytes, entrances.reader()));
        aalto.forEach((way, open) -> contestants.add(new StaxLoop().contestant("Aalto reader" + way, bytes, open)));
        return contestants;
    }

    /** Input as a String. */
    public static final class OfString extends FormRace {
        public OfString() {
            super("string", Input.AS_UTF_16);
        }

        @Override
        Entrances prepare(String xml) {
            return new Entrances(
                    () -> PARSER.parse(xml),
                    () -> PARSER.reader(xml),
                    Map.of(
                            "", () -> AALTO.createXMLStreamReader(new StringReader(xml)),
                            " via UTF-8", () -> StaxPeers.open(AALTO, xml.getBytes(UTF_8))));
        }
    }

    /** Input in UTF-16, little-endian as Windows writes it. */
    public static final class OfUtf16 extends FormRace {
        public OfUtf16() {
            super("utf16", Input.AS_UTF_16);
        }

        @Override
        Entrances prepare(String xml) {
            byte[] document = (BYTE_ORDER_MARK + xml).getBytes(UTF_16LE);
            return new Entrances(
                    () -> PARSER.parse(document),
                    () -> PARSER.reader(document),
                    Map.of(
                            // Given the array itself, Aalto fails on UTF-16.
                            "", () -> AALTO.createXMLStreamReader(new ByteArrayInputStream(document)),
                            " via UTF-8", () -> StaxPeers.open(AALTO, new String(document, UTF_16LE).getBytes(UTF_8))));
        }
    }

    /** Input in ISO-8859-1, which Aalto scans as bytes with no conversion. */
    public static final class OfLatin1 extends FormRace {
        public OfLatin1() {
            super("latin1", Input.AS_LATIN_1);
        }

        @Override
        Entrances prepare(String xml) {
            String declaration = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>";
            byte[] document = (declaration + Escaping.above(0xFF, xml)).getBytes(ISO_8859_1);
            return new Entrances(
                    () -> PARSER.parse(document),
                    () -> PARSER.reader(document),
                    Map.of("", () -> StaxPeers.open(AALTO, document)));
        }
    }
}
