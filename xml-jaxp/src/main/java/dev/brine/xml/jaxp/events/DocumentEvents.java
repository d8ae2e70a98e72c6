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
        private final @Nullable String systemId;
        private final @Nullable String version;
        private final @Nullable String declaredEncoding;
        private final @Nullable String encoding;
        private final boolean standaloneSet;
        private final boolean standalone;

        /** With {@code jdkStyle}, what is unknown is null, where the Javadoc has defaults. */
        Start(Location at, XMLStreamReader reader, boolean jdkStyle) {
            super(START_DOCUMENT, at);
            declaredEncoding = reader.getCharacterEncodingScheme();
            if (jdkStyle) {
                systemId = at.getSystemId();
                version = reader.getVersion();
                encoding = reader.getEncoding();
            } else {
                systemId = Objects.requireNonNullElse(at.getSystemId(), "");
                version = Objects.requireNonNullElse(reader.getVersion(), "1.0");
                encoding = declaredEncoding != null
                        ? declaredEncoding
                        : Objects.requireNonNullElse(reader.getEncoding(), "UTF-8");
            }
            standaloneSet = reader.standaloneSet();
            standalone = reader.isStandalone();
        }

        @Override
        public @Nullable String getSystemId() {
            return systemId;
        }

        @Override
        public @Nullable String getCharacterEncodingScheme() {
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
        public @Nullable String getVersion() {
            return version;
        }

        @Override
        String markup() {
            return "<?xml version=\"" + Objects.requireNonNullElse(version, "1.0") + "\""
                    + (encodingSet() ? " encoding=\"" + declaredEncoding + "\"" : "")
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
