package dev.brine.xml.pickle.text;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.ElementView;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** UUIDs, URIs and qualified names. */
public final class IdentifierFormats {
    public static final Format<UUID> UUID_VALUE = new Uuid();
    public static final Format<URI> ANY_URI = new Uri();
    public static final Format<Name> QNAME = new QualifiedName();

    private IdentifierFormats() {}

    private static final class Uuid extends Format<UUID> {
        private static final String LAYOUT = "xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx";

        Uuid() {
            super("a UUID");
        }

        @Override
        public UUID parse(String text, @Nullable ElementView place) {
            // UUID.fromString also takes groups that are too short, and cuts those that are too long.
            String id = Blanks.trim(text);
            boolean fits = id.length() == LAYOUT.length();
            for (int i = 0; fits && i < id.length(); i++) {
                fits = LAYOUT.charAt(i) == '-' ? id.charAt(i) == '-' : HexFormat.isHexDigit(id.charAt(i));
            }
            if (!fits) {
                throw reject(text);
            }
            return UUID.fromString(id);
        }

        @Override
        public String print(UUID value, @Nullable Destination destination) {
            return value.toString();
        }
    }

    private static final class Uri extends Format<URI> {
        Uri() {
            super("a URI");
        }

        @Override
        public URI parse(String text, @Nullable ElementView place) {
            try {
                return new URI(Blanks.trim(text));
            } catch (URISyntaxException e) {
                throw reject(text, e.getReason() + (e.getIndex() < 0 ? "" : " at index " + e.getIndex()));
            }
        }

        @Override
        public String print(URI value, @Nullable Destination destination) {
            return value.toString();
        }

        @Override
        public boolean mayBeEmpty() {
            return true;
        }
    }

    /** Outside a document no prefix is bound, so there the spelling is {@code {uri}local}. */
    private static final class QualifiedName extends Format<Name> {
        /** NameStartChar of XML 1.0 less the colon, as pairs of first and last code point. */
        private static final int[] STARTS = {
            'a', 'z', 'A', 'Z', '_', '_', 0xC0, 0xD6, 0xD8, 0xF6, 0xF8, 0x2FF, 0x370, 0x37D, 0x37F, 0x1FFF, 0x200C,
            0x200D, 0x2070, 0x218F, 0x2C00, 0x2FEF, 0x3001, 0xD7FF, 0xF900, 0xFDCF, 0xFDF0, 0xFFFD, 0x10000, 0xEFFFF
        };

        /** What NameChar adds. */
        private static final int[] FOLLOWERS = {'0', '9', '-', '.', 0xB7, 0xB7, 0x300, 0x36F, 0x203F, 0x2040};

        QualifiedName() {
            super("a qualified name");
        }

        @Override
        public Name parse(String text, @Nullable ElementView place) {
            String name = Blanks.trim(text);
            int close = place == null && name.startsWith("{") ? name.lastIndexOf('}') : -1;
            if (close > 0) {
                return Name.of(name.substring(1, close), checked(name.substring(close + 1), text));
            }
            int colon = name.indexOf(':');
            String prefix = colon < 0 ? "" : checked(name.substring(0, colon), text);
            String local = checked(name.substring(colon + 1), text);
            if (prefix.equals("xml")) {
                return Name.of(Namespace.XML, local);
            }
            String namespace = place == null ? "" : place.namespaceOf(prefix).orElse("");
            if (namespace.isEmpty() && !prefix.isEmpty()) {
                throw reject(text, "its prefix is not declared");
            }
            return Name.of(namespace, local, prefix);
        }

        @Override
        public String print(Name value, @Nullable Destination destination) {
            checked(value.local(), value.toString());
            return destination == null ? value.toString() : destination.qualify(value);
        }

        @Override
        public boolean declaresPrefixes() {
            return true;
        }

        private String checked(String part, String whole) {
            boolean fits = !part.isEmpty();
            for (int i = 0; fits && i < part.length(); ) {
                int c = part.codePointAt(i);
                fits = isIn(STARTS, c) || (i > 0 && isIn(FOLLOWERS, c));
                i += Character.charCount(c);
            }
            if (!fits) {
                throw reject(whole);
            }
            return part;
        }

        private static boolean isIn(int[] ranges, int c) {
            for (int i = 0; i < ranges.length; i += 2) {
                if (c >= ranges[i] && c <= ranges[i + 1]) {
                    return true;
                }
            }
            return false;
        }
    }
}
