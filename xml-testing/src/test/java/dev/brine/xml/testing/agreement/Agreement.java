package dev.brine.xml.testing.agreement;

import dev.brine.xml.Event;
import dev.brine.xml.Location;
import dev.brine.xml.Node;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.parser.XmlFeed;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;

/** Asserts that whole, pulled and pushed parsing give the same content, locations and errors. */
public final class Agreement {
    private static final Location NOWHERE = Location.of(1, 1, 0, 0);

    private Agreement() {}

    /**
     * Parses the input in all three ways, and returns the document if it is accepted.
     *
     * @param cuts ways to cut the input, each a list of chunk sizes that is repeated to the input's end
     */
    public static Optional<DocumentView> check(XmlParser parser, byte[] input, List<List<Integer>> cuts) {
        byte[] original = input.clone();
        Transcript uncut = pull(() -> parser.reader(input));
        for (List<Integer> sizes : cuts) {
            requireSame(uncut, pull(() -> parser.reader(inChunks(input, sizes))), "pulled in chunks of " + sizes);
            requireSame(uncut, push(parser, input, sizes), "pushed in chunks of " + sizes);
        }
        Optional<DocumentView> view = checkWhole(parser, input, uncut);
        XmlException error = uncut.error();
        if (error != null && error.location().isEmpty()) {
            throw new AssertionError("an error has no location", error);
        }
        if (!Arrays.equals(original, input)) {
            throw new AssertionError("parsing changed the input");
        }
        return view;
    }

    private static Optional<DocumentView> checkWhole(XmlParser parser, byte[] input, Transcript pulled) {
        AtomicReference<DocumentView> parsed = new AtomicReference<>();
        Transcript whole = Transcript.of(transcript -> {
            DocumentView view = parser.parse(input);
            parsed.set(view);
            view.toDocument().events().forEach(event -> transcript.add(event, NOWHERE));
        });
        XmlException stop = pulled.error();
        // An unknown entity in an attribute stops events at once, while a whole parse goes on to any syntax error.
        if (stop != null && stop.kind() == XmlException.Kind.BINDING && whole.error() != null) {
            return Optional.empty();
        }
        requireSame(List.of(pulled.verdict()), List.of(whole.verdict()), "parsed whole");
        DocumentView view = parsed.get();
        if (view != null) {
            requireSame(each(pulled, Transcript.Entry::spelling), each(whole, Transcript.Entry::spelling), "as a tree");
            List<String> starts = new ArrayList<>();
            collectStarts(view.root(), starts);
            requireSame(startsInRoot(pulled), starts, "where the views start");
        }
        return Optional.ofNullable(view);
    }

    private static Transcript pull(Supplier<XmlReader> source) {
        return Transcript.of(transcript -> {
            try (XmlReader reader = source.get()) {
                while (reader.next() != EventType.END_DOCUMENT) {
                    transcript.add(reader.event(), reader.location());
                }
            }
        });
    }

    private static Transcript push(XmlParser parser, byte[] input, List<Integer> sizes) {
        return Transcript.of(transcript -> {
            XmlFeed feed = parser.feed(event -> transcript.add(event.event(), event.annotation()));
            int offset = 0;
            for (int turn = 0; offset < input.length; turn++) {
                int size = Math.min(sizes.get(turn % sizes.size()), input.length - offset);
                byte[] chunk = Arrays.copyOfRange(input, offset, offset + size);
                feed.feed(chunk);
                // Callers reuse their buffers, so the feed must not depend on this one.
                Arrays.fill(chunk, (byte) '<');
                offset += size;
            }
            feed.finish();
        });
    }

    private static InputStream inChunks(byte[] input, List<Integer> sizes) {
        return new ByteArrayInputStream(input) {
            private int turn;

            @Override
            public synchronized int read(byte[] into, int offset, int length) {
                return super.read(into, offset, Math.min(length, sizes.get(turn++ % sizes.size())));
            }
        };
    }

    /** Text is left out: a view starts at the markup of a CDATA section or entity, an event at its first character. */
    private static void collectStarts(NodeView node, List<String> starts) {
        if (!(node instanceof TextView)) {
            starts.add(Transcript.start(node.location()));
        }
        if (node instanceof ElementView element) {
            element.contents().forEach(child -> collectStarts(child, starts));
        }
    }

    private static List<String> startsInRoot(Transcript pulled) {
        List<String> starts = new ArrayList<>();
        int depth = 0;
        for (Transcript.Entry entry : pulled.entries()) {
            Event event = entry.event();
            depth += event instanceof Event.Start ? 1 : event instanceof Event.End ? -1 : 0;
            boolean isLeaf = event instanceof Node && !(event instanceof Text);
            if (event instanceof Event.Start || (isLeaf && depth > 0)) {
                starts.add(Transcript.start(entry.location()));
            }
        }
        return starts;
    }

    private static List<String> each(Transcript transcript, Function<Transcript.Entry, String> part) {
        return transcript.entries().stream().map(part).toList();
    }

    private static void requireSame(Transcript uncut, Transcript other, String how) {
        requireSame(List.of(uncut.verdict()), List.of(other.verdict()), how);
        if (!uncut.entries().equals(other.entries())) {
            requireSame(each(uncut, Transcript.Entry::toString), each(other, Transcript.Entry::toString), how);
        }
    }

    private static void requireSame(List<String> pulled, List<String> other, String how) {
        for (int i = 0; i < Math.max(pulled.size(), other.size()); i++) {
            String expected = i < pulled.size() ? pulled.get(i) : "nothing more";
            String found = i < other.size() ? other.get(i) : "nothing more";
            if (!expected.equals(found)) {
                throw new AssertionError("pulled in one piece: " + expected + "\n" + how + ": " + found);
            }
        }
    }
}
