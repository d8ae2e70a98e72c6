package dev.brine.xml.jaxp.events;

import java.util.Objects;
import javax.xml.stream.Location;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.events.EndDocument;
import javax.xml.stream.events.StartDocument;
import org.jspecify.annotations.Nullable;

/** The first and last events. */
final class DocumentEvents {
    private DocumentEvents() {}

    static final class Start extends BaseEvent implements StartDocument {
        private final String version;
        private final @Nullable String declaredEncoding;
        private final String encoding;
        private final boolean standaloneSet;
        private final boolean standalone;

        Start(Location at, XMLStreamReader reader) {
            super(START_DOCUMENT, at);
            version = Objects.requireNonNullElse(reader.getVersion(), "1.0");
            declaredEncoding = reader.getCharacterEncodingScheme();
            encoding = declaredEncoding != null
                    ? declaredEncoding
                    : Objects.requireNonNullElse(reader.getEncoding(), "UTF-8");
            standaloneSet = reader.standaloneSet();
            standalone = reader.isStandalone();
        }

        @Override
        public String getSystemId() {
            return Objects.requireNonNullElse(getLocation().getSystemId(), "");
        }

        @Override
        public String getCharacterEncodingScheme() {
            return encoding;
        }

        @Override
        public boolean encodingSet() {
            return declaredEncoding != null;
        }

        @Override
        public boolean isStandalone() {
            return standalone;
        }

        @Override
        public boolean standaloneSet() {
            return standaloneSet;
        }

        @Override
        public String getVersion() {
            return version;
        }

        @Override
        String markup() {
            return "<?xml version=\"" + version + "\"" + (encodingSet() ? " encoding=\"" + encoding + "\"" : "")
                    + (standaloneSet ? " standalone=\"" + (standalone ? "yes" : "no") + "\"" : "") + "?>";
        }
    }

    static final class End extends BaseEvent implements EndDocument {
        End(Location at) {
            super(END_DOCUMENT, at);
        }

        @Override
        String markup() {
            return "";
        }
    }
}
