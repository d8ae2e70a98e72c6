package dev.brine.xml.codegen.load;

import dev.brine.xml.codegen.config.CodegenException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.xml.catalog.CatalogException;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.catalog.CatalogResolver;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.helpers.DefaultHandler;
import org.xml.sax.helpers.LocatorImpl;

/** The user's OASIS catalogs. */
final class Catalogs {
    private static final String NAMESPACE = "urn:oasis:names:tc:entity:xmlns:xml:catalog";

    private final List<Path> given;
    private final Map<Query, Optional<String>> answers = new HashMap<>();

    private record Query(Path catalog, @Nullable String publicId, String systemId) {}

    Catalogs(List<Path> catalogs, LocalFiles files) {
        given = catalogs.stream()
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList();
        Deque<Path> pending = new ArrayDeque<>(given);
        Set<Path> seen = new HashSet<>();
        while (!pending.isEmpty()) {
            Path file = pending.remove();
            if (seen.add(LocalFiles.identity(file))) {
                files.parse(
                        files.open(file),
                        new Links(file, pending),
                        (publicId, systemId) -> new InputSource(new StringReader("")));
            }
        }
    }

    /** The file that a catalog gives for a system id or URI, or else for a public id. */
    @Nullable
    Path find(@Nullable String publicId, String systemId, Locator user) {
        for (Path catalog : given) {
            String target = answers.computeIfAbsent(new Query(catalog, publicId, systemId), Catalogs::lookUp)
                    .orElse(null);
            if (target != null) {
                Path file = LocalFiles.fileAt(target);
                if (file == null || !Files.isRegularFile(file)) {
                    throw CodegenException.at(
                            user,
                            catalog + " maps " + systemId + " to "
                                    + (file == null
                                            ? target + ", but nothing is fetched"
                                            : file + ", which is no file"));
                }
                return file;
            }
        }
        return null;
    }

    private static Optional<String> lookUp(Query query) {
        Path catalog = query.catalog();
        CatalogFeatures features = CatalogFeatures.builder()
                .with(CatalogFeatures.Feature.RESOLVE, "continue")
                .with(CatalogFeatures.Feature.PREFER, "public")
                .build();
        try {
            CatalogResolver resolver = CatalogManager.catalogResolver(features, catalog.toUri());
            return Optional.ofNullable(resolver.resolveEntity(query.publicId(), query.systemId()))
                    .map(InputSource::getSystemId);
        } catch (CatalogException | IllegalArgumentException | NullPointerException e) {
            // The JDK reports an entry that lacks an attribute with a NullPointerException.
            throw new CodegenException(catalog + ": " + e.getMessage());
        }
    }

    /** The error for something that is neither a file nor in a catalog. */
    CodegenException missing(Locator user, String what, String kind, String key, String id, String fileName) {
        String text = entry(kind, key, id, fileName);
        return CodegenException.at(
                user,
                "cannot find " + what + ", and nothing is fetched; put a copy named " + fileName + " beside "
                        + (given.isEmpty()
                                ? "a catalog that holds <catalog xmlns=\"" + NAMESPACE + "\">" + text + "</catalog>"
                                : given.get(0) + " and add to that " + text));
    }

    static String entry(String kind, String key, String id, String target) {
        return "<" + kind + " " + key + "=\"" + SchemaText.escape(id) + "\" uri=\"" + SchemaText.escape(target)
                + "\"/>";
    }

    /** Follows a catalog's links to others before the JDK does, which would fetch a remote one. */
    private static final class Links extends DefaultHandler {
        private final Deque<String> bases = new ArrayDeque<>();
        private final Deque<Path> pending;
        private Locator locator = new LocatorImpl();

        Links(Path catalog, Deque<Path> pending) {
            this.pending = pending;
            bases.push(catalog.toUri().toString());
        }

        @Override
        public void setDocumentLocator(Locator documentLocator) {
            locator = documentLocator;
        }

        @Override
        public void startElement(String uri, String local, String tag, Attributes attributes) {
            if (bases.size() == 1 && !(uri.equals(NAMESPACE) && local.equals("catalog"))) {
                throw CodegenException.at(locator, "not a catalog: expected <catalog xmlns=\"" + NAMESPACE + "\">");
            }
            String base = attributes.getValue("xml:base");
            bases.push(base == null ? bases.element() : LocalFiles.resolve(bases.element(), base));
            String link = attributes.getValue("catalog");
            if (link != null && uri.equals(NAMESPACE)) {
                Path file = LocalFiles.fileAt(LocalFiles.resolve(bases.element(), link));
                if (file == null) {
                    throw CodegenException.at(
                            locator, "the catalog " + link + " is not a local file, and nothing is fetched");
                }
                if (Files.exists(file)) {
                    pending.add(file);
                }
            }
        }

        @Override
        public void endElement(String uri, String local, String tag) {
            bases.pop();
        }
    }
}
