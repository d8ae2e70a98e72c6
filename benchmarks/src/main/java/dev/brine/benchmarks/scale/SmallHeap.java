package dev.brine.benchmarks.scale;

import static dev.brine.benchmarks.scale.Trial.expect;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Element;
import dev.brine.xml.Event;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlRest;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.XmlFeed;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** Streams far more than the heap holds, and checks that all of it arrives. */
public final class SmallHeap {
    private static final String ENTRY =
            "<entry id=\"7\" kind=\"note\"><title>Salt &amp; water</title><body>Kept for a winter, é.</body></entry>\n";

    /** Enough entries to pass 2 GiB, where an int offset would overflow. */
    private static final long ENTRIES = (1L << 31) / ENTRY.getBytes(UTF_8).length + 1;

    private static final int ROWS = 20_000_000;
    private static final int TEXT_CHARACTERS = 64 << 20;
    private static final int DISTINCT_NAMES = 5_000_000;

    /** Records this far apart lie in different buffers, and the buffers together are several times the heap. */
    private static final int KEEP_EVERY = 1_000;

    private static final int KEPT = 2_000;

    /** A record whose namespace is declared on its parent. */
    @XmlName("{urn:rows}row")
    public record Row(@XmlAttribute int n) {}

    /** A record with each kind of field that could point into the input. */
    public record Entry(
            @XmlAttribute String kind,
            String title,
            @XmlRest List<Element> rest) {}

    private SmallHeap() {}

    static List<Trial> trials() {
        return List.of(
                Trial.timed("2 GiB through the reader", SmallHeap::pull),
                Trial.timed("2 GiB through the feed", SmallHeap::push),
                Trial.timed("20 million records through `readAll`", SmallHeap::bindRows),
                Trial.timed("64 MiB of text in one element", () -> readText("<a>", "</a>")),
                Trial.timed("64 MiB in one CDATA section", () -> readText("<a><![CDATA[", "]]></a>")),
                Trial.timed("5 million distinct names", SmallHeap::feedDistinctNames),
                Trial.timed("One record in 1,000 kept, from 200 MB", SmallHeap::keepRecords),
                Trial.timed("One view in 1,000 kept, from 200 MB", SmallHeap::keepViews));
    }

    private static InputStream entries(long count) {
        return Repetition.between("<log>", ENTRY, count, "<end/></log>");
    }

    private static void pull() {
        long entries = 0;
        long endOffset = -1;
        try (XmlReader reader = XmlParser.standard().reader(entries(ENTRIES))) {
            for (EventType event = reader.next(); event != EventType.END_DOCUMENT; event = reader.next()) {
                if (event == EventType.START_ELEMENT && reader.name().local().equals("entry")) {
                    entries++;
                } else if (event == EventType.START_ELEMENT
                        && reader.name().local().equals("end")) {
                    endOffset = reader.location().offset();
                    expect(ENTRIES + 1, reader.location().line(), "the last line");
                }
            }
        }
        expect(ENTRIES, entries, "entries");
        expect("<log>".length() + ENTRIES * ENTRY.getBytes(UTF_8).length, endOffset, "the last offset");
    }

    private static void push() throws IOException {
        AtomicLong starts = new AtomicLong();
        XmlFeed feed = startCounter(starts);
        try (InputStream in = entries(ENTRIES)) {
            byte[] chunk = new byte[8192];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                feed.feed(chunk, 0, count);
            }
        }
        feed.finish();
        expect(3 * ENTRIES + 2, starts.get(), "elements");
    }

    private static void feedDistinctNames() {
        AtomicLong starts = new AtomicLong();
        XmlFeed feed = startCounter(starts);
        feed.feed("<names>".getBytes(UTF_8));
        for (int i = 0; i < DISTINCT_NAMES; i++) {
            feed.feed(("<p" + i + ":name" + i + " xmlns:p" + i + "='urn:" + i + "'/>").getBytes(UTF_8));
        }
        feed.feed("</names>".getBytes(UTF_8));
        feed.finish();
        expect(DISTINCT_NAMES + 1L, starts.get(), "elements");
    }

    private static XmlFeed startCounter(AtomicLong starts) {
        return XmlParser.standard().feed(located -> {
            if (located.event() instanceof Event.Start) {
                starts.setPlain(starts.getPlain() + 1);
            }
        });
    }

    private static void bindRows() {
        InputStream in = Repetition.between("<rows xmlns='urn:rows'>", "<row n=\"1\"/>", ROWS, "</rows>");
        try (Stream<Row> rows = Deriver.standard().pickler(Row.class).readAll(in)) {
            expect(ROWS, rows.mapToInt(Row::n).sum(), "the sum of the rows");
        }
    }

    private static void readText(String head, String tail) {
        String line = "Sixteen of them\n";
        long characters = 0;
        InputStream in = Repetition.between(head, line, TEXT_CHARACTERS / line.length(), tail);
        try (XmlReader reader = XmlParser.standard().reader(in)) {
            for (EventType event = reader.next(); event != EventType.END_DOCUMENT; event = reader.next()) {
                characters += event == EventType.TEXT ? reader.text().length() : 0;
            }
        }
        expect((long) TEXT_CHARACTERS, characters, "characters");
    }

    private static void keepRecords() {
        InputStream in = entries((long) KEPT * KEEP_EVERY);
        for (Entry entry : keepSome(Deriver.standard().pickler(Entry.class).readAll(in))) {
            expect("Salt & water", entry.title(), "a kept title");
            expect("Kept for a winter, é.", entry.rest().get(0).text(), "a kept element");
        }
    }

    private static void keepViews() {
        InputStream in = entries((long) KEPT * KEEP_EVERY);
        for (ElementView view : keepSome(XmlParser.standard().elements(in, "entry"))) {
            expect(ENTRY.strip(), view.outer(), "a kept view");
        }
    }

    private static <T> List<T> keepSome(Stream<T> all) {
        List<T> kept = new ArrayList<>();
        AtomicLong seen = new AtomicLong();
        try (all) {
            all.forEach(item -> {
                if (seen.getAndIncrement() % KEEP_EVERY == 0) {
                    kept.add(item);
                }
            });
        }
        expect(KEPT, kept.size(), "items kept");
        return kept;
    }
}
