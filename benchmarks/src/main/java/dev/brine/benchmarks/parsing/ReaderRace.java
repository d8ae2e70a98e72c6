package dev.brine.benchmarks.parsing;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import java.util.List;
import java.util.concurrent.Callable;
import org.codehaus.stax2.XMLInputFactory2;

/** Pull parsing with every name, value and text made a String, beside Aalto. */
public final class ReaderRace implements Race {
    private final XmlParser parser = XmlParser.standard();
    private final XMLInputFactory2 aalto = StaxPeers.aalto();

    @Override
    public String name() {
        return "reader";
    }

    @Override
    public List<Input> inputs() {
        return Input.FILES;
    }

    @Override
    public List<Contestant> contestants(Input input) {
        byte[] document = input.load();
        return List.of(
                brine("Brine", document.length, () -> parser.reader(document)),
                new StaxLoop().contestant("Aalto", document.length, () -> StaxPeers.open(aalto, document)));
    }

    static Contestant brine(String name, int bytes, Callable<XmlReader> open) {
        return new Contestant(
                name,
                bytes,
                blackhole -> walk(open, new Content.Consumed(blackhole)),
                () -> Fingerprint.of(content -> walk(open, content)));
    }

    private static void walk(Callable<XmlReader> open, Content content) throws Exception {
        try (XmlReader reader = open.call()) {
            for (EventType event = reader.next(); event != EventType.END_DOCUMENT; event = reader.next()) {
                switch (event) {
                    case START_ELEMENT -> start(reader, content);
                    case END_ELEMENT -> content.end();
                    case TEXT -> content.text(reader.text());
                    default -> {}
                }
            }
        }
    }

    private static void start(XmlReader reader, Content content) {
        content.start(reader.name().local());
        for (int i = 0, count = reader.attributeCount(); i < count; i++) {
            if (!content.specifiedOnly() || reader.isAttributeSpecified(i)) {
                content.attribute(reader.attributeName(i).local(), reader.attributeValue(i));
            }
        }
    }
}
