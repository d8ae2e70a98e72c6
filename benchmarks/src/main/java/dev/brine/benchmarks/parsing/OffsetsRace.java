package dev.brine.benchmarks.parsing;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.parser.XmlParser;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;

/** Parsing to offsets, beside Aalto's bare {@code next()} loop and pugixml. */
public final class OffsetsRace implements Race {
    private final XmlParser parser = XmlParser.standard();
    private final XMLInputFactory2 aalto = StaxPeers.aalto();

    @Override
    public String name() {
        return "offsets";
    }

    @Override
    public List<Input> inputs() {
        return Input.withMessage(Input.FILES);
    }

    @Override
    public List<Contestant> contestants(Input input) {
        byte[] document = input.load();
        List<Contestant> contestants = new ArrayList<>(onTheJvm(document));
        Pugixml.contestant(document).ifPresent(contestants::add);
        return contestants;
    }

    /** Brine and Aalto. */
    public List<Contestant> onTheJvm(byte[] document) {
        return List.of(
                brine("Brine", document.length, () -> parser.parse(document)),
                bareLoop("Aalto", document.length, () -> StaxPeers.open(aalto, document)));
    }

    static Contestant brine(String name, int bytes, Callable<DocumentView> parse) {
        return Contestant.making(name, bytes, parse, view -> Fingerprint.of(content -> walk(view.root(), content)));
    }

    static Contestant bareLoop(String name, int bytes, Callable<XMLStreamReader> open) {
        return new Contestant(
                name,
                bytes,
                blackhole -> blackhole.consume(countEvents(open.call())),
                () -> Fingerprint.of(content -> new StaxLoop().walk(open.call(), content)));
    }

    private static int countEvents(XMLStreamReader reader) throws XMLStreamException {
        int events = 0;
        while (reader.next() != XMLStreamConstants.END_DOCUMENT) {
            events++;
        }
        // Closing hands Aalto's buffers and names on to the next reader.
        reader.close();
        return events;
    }

    private static void walk(ElementView element, Content content) {
        content.start(element.name().local());
        for (AttributeView attribute : element.attributes()) {
            if (attribute.isSpecified()) {
                content.attribute(attribute.name().local(), attribute.value());
            }
        }
        for (NodeView node : element.contents()) {
            if (node instanceof ElementView child) {
                walk(child, content);
            } else if (node instanceof TextView text) {
                content.text(text.value());
            }
        }
        content.end();
    }
}
