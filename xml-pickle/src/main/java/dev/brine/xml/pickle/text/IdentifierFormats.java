package dev.brine.xml.pickle.text;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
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
        public UUID parse(String text, @Nullable ReadContext context) {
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
        public String print(UUID value, @Nullable WriteContext context) {
            return value.toString();
        }
    }

    private static final class Uri extends Format<URI> {
        Uri() {
            super("a URI");
        }

        @Override
        public URI parse(String text, @Nullable ReadContext context) {
            try {
                return UriEscaping.read(Blanks.trim(text));
            } catch (URISyntaxException e) {
                throw reject(text, e.getReason() + (e.getIndex() < 0 ? "" : " at index " + e.getIndex()));
            }
        }

        @Override
        public String print(URI value, @Nullable WriteContext context) {
            return value.toString();
        }

        @Override
        public boolean mayBeEmpty() {
            return true;
        }
    }

    /** Outside a document no prefix is bound, so there the spelling is {@code {uri}local}. */
    private static final class QualifiedName extends Format<Name> {
        QualifiedName() {
            super("a qualified name");
        }

        @Override
        public Name parse(String text, @Nullable ReadContext context) {
            String name = Blanks.trim(text);
            int close = context == null && name.startsWith("{") ? name.lastIndexOf('}') : -1;
            if (close > 0) {
                return Name.of(name.substring(1, close), checked(name.substring(close + 1), text));
            }
            int colon = name.indexOf(':');
            String prefix = colon < 0 ? "" : checked(name.substring(0, colon), text);
            String local = checked(name.substring(colon + 1), text);
            if (prefix.equals("xml")) {
                return Name.of(Namespace.XML, local);
            }
            String namespace = context == null || prefix.equals("xmlns")
                    ? ""
                    : context.namespaceOf(prefix).orElse("");
            if (namespace.isEmpty() && !prefix.isEmpty()) {
                throw reject(text, "its prefix is not declared");
            }
            return Name.of(namespace, local, prefix);
        }

        @Override
        public String print(Name value, @Nullable WriteContext context) {
            checked(value.local(), value.toString());
            return context == null ? value.toString() : context.qualify(value);
        }

        @Override
        public boolean declaresPrefixes() {
            return true;
        }

        private String checked(String part, String whole) {
            if (!NameSyntax.isLocalName(part)) {
                throw reject(whole);
            }
            return part;
        }
    }
}
