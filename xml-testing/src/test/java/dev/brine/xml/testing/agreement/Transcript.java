package dev.brine.xml.testing.agreement;

import dev.brine.xml.Event;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that one run of a parser reported, with the pieces of each text joined, since cuts may decide where they end. */
final class Transcript {
    /** An event, spelled out with what {@code equals} ignores: prefixes, declarations and attribute order. */
    record Entry(Event event, String spelling, Location location) {
        @Override
        public String toString() {
            return spelling + " at " + describe(location);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private @Nullable Location textLocation;
    private @Nullable XmlException error;

    private Transcript() {}

    static Transcript of(Consumer<Transcript> run) {
        Transcript transcript = new Transcript();
        try {
            run.accept(transcript);
            transcript.endText();
        } catch (XmlException e) {
            transcript.error = e;
            transcript.dropUnfinishedCdata();
        }
        return transcript;
    }

    void add(Event event, Location location) {
        if (event instanceof Text piece) {
            addText(piece.value(), location);
        } else {
            endText();
            entries.add(new Entry(event, spell(event), location));
        }
    }

    List<Entry> entries() {
        return entries;
    }

    @Nullable
    XmlException error() {
        return error;
    }

    String verdict() {
        return error == null
                ? "accepted"
                : error.kind() + " " + error.getMessage() + " at "
                        + error.location().map(Transcript::describe).orElse("no location");
    }

    static String start(Location location) {
        return location.line() + ":" + location.column() + " offset " + location.offset();
    }

    private static String describe(Location location) {
        return start(location) + " length " + location.length();
    }

    private void addText(String piece, Location location) {
        if (piece.isEmpty()) {
            return;
        }
        Location first = textLocation == null ? location : textLocation;
        long length = location.offset() + location.length() - first.offset();
        textLocation = Location.of(first.line(), first.column(), first.offset(), length);
        text.append(piece);
    }

    private void endText() {
        if (textLocation != null) {
            entries.add(new Entry(Text.of(text.toString()), "text \"" + text + "\"", textLocation));
            text.setLength(0);
            textLocation = null;
        }
    }

    /** How much of the text or CDATA section that holds the error was delivered also depends on the cuts. */
    private void dropUnfinishedCdata() {
        int last = entries.size() - 1;
        if (last >= 0 && entries.get(last).event() instanceof Event.CdataStart) {
            entries.remove(last);
        }
    }

    private static String spell(Event event) {
        if (event instanceof Event.Start start) {
            List<String> attributes = start.attributes().stream()
                    .map(attribute -> spell(attribute.name()) + "=" + attribute.value())
                    .toList();
            return "start " + spell(start.name()) + " " + start.namespaces() + " " + attributes;
        }
        return event instanceof Event.End end ? "end " + spell(end.name()) : event.toString();
    }

    private static String spell(Name name) {
        return "{" + name.namespace() + "}" + name.qualified();
    }
}
