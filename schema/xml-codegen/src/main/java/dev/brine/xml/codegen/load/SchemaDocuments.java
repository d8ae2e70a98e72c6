package dev.brine.xml.codegen.load;

import static java.util.Objects.requireNonNull;
import static javax.xml.XMLConstants.W3C_XML_SCHEMA_NS_URI;
import static javax.xml.XMLConstants.XML_NS_URI;

import dev.brine.xml.codegen.config.CodegenException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;

/**
 * The given schema documents and all that they lead to. Each {@code schemaLocation} is rewritten to the id of a
 * document here, so that no later step opens anything.
 */
final class SchemaDocuments {
    private static final String LOCATION = "schemaLocation";
    private static final String XML_ATTRIBUTES_ID = "brine:/xml.xsd";
    private static final String XML_ATTRIBUTES = """
            <schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="http://www.w3.org/XML/1998/namespace">
              <attribute name="base" type="anyURI"/>
              <attribute name="id" type="ID"/>
              <attribute name="lang"><simpleType><union memberTypes="language">
                <simpleType><restriction base="string"><enumeration value=""/></restriction></simpleType>
              </union></simpleType></attribute>
              <attribute name="space"><simpleType><restriction base="NCName">
                <enumeration value="default"/><enumeration value="preserve"/>
              </restriction></simpleType></attribute>
              <attributeGroup name="specialAttrs">
                <attribute ref="xml:base"/><attribute ref="xml:lang"/>
                <attribute ref="xml:space"/><attribute ref="xml:id"/>
              </attributeGroup>
            </schema>""";

    private final LocalFiles files;
    private final Catalogs catalogs;
    private final Map<Path, SchemaNode> byFile = new HashMap<>();
    private final Map<String, SchemaNode> byId = new LinkedHashMap<>();
    private final Set<SchemaNode> roots = new LinkedHashSet<>();
    private final Set<SchemaNode> included = new HashSet<>();
    private final Deque<SchemaNode> unlinked = new ArrayDeque<>();
    private final List<SchemaNode> openImports = new ArrayList<>();

    SchemaDocuments(List<Path> schemas, Catalogs catalogs, LocalFiles files) {
        this.files = files;
        this.catalogs = catalogs;
        schemas.forEach(file -> roots.add(read(file.toAbsolutePath().normalize())));
        while (!unlinked.isEmpty()) {
            for (SchemaNode child : unlinked.remove().children) {
                if (child.is("import") || child.is("include") || child.is("redefine")) {
                    link(child);
                }
            }
        }
        openImports.forEach(this::satisfy);
        dropIncludedRoots();
    }

    /** The given documents, but for those that are a part of another. */
    List<SchemaNode> roots() {
        return List.copyOf(roots);
    }

    boolean isIncluded(SchemaNode root) {
        return included.contains(root);
    }

    /** Read by itself, a part would lack the namespace, the neighbours or the redefinitions that it gets. */
    private void dropIncludedRoots() {
        List<SchemaNode> lastFirst = new ArrayList<>(roots);
        Collections.reverse(lastFirst);
        for (SchemaNode part : lastFirst) {
            if (isIncluded(part) && isReachedFromOtherRoots(part)) {
                roots.remove(part);
            }
        }
    }

    private boolean isReachedFromOtherRoots(SchemaNode part) {
        Set<SchemaNode> reached = new HashSet<>(roots);
        reached.remove(part);
        Deque<SchemaNode> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty() && !reached.contains(part)) {
            for (SchemaNode child : pending.remove().children) {
                SchemaNode target = byId.get(child.get(LOCATION));
                if (target != null && reached.add(target)) {
                    pending.add(target);
                }
            }
        }
        return reached.contains(part);
    }

    Collection<SchemaNode> all() {
        return byId.values();
    }

    SchemaNode withId(String id) {
        return requireNonNull(byId.get(id), id);
    }

    static String idOf(SchemaNode root) {
        return root.position.getSystemId();
    }

    private SchemaNode read(Path file) {
        return byFile.computeIfAbsent(LocalFiles.identity(file), identity -> read(files.open(file)));
    }

    private SchemaNode read(InputSource source) {
        SchemaNodeBuilder builder = new SchemaNodeBuilder();
        Locator start = LocalFiles.position(source.getSystemId(), 1, 1);
        files.parse(source, builder, (publicId, systemId) -> entity(publicId, systemId, start));
        SchemaNode root = builder.root();
        byId.put(idOf(root), root);
        unlinked.add(root);
        return root;
    }

    private InputSource entity(@Nullable String publicId, String systemId, Locator user) {
        Path file = catalogs.find(publicId, systemId, user);
        if (file == null) {
            file = existing(systemId);
        }
        if (file != null) {
            return files.open(file);
        }
        // The DTD for schemas adds nothing to a schema but the defaults that it has anyway.
        if (systemId.endsWith("XMLSchema.dtd")) {
            return new InputSource(new StringReader(""));
        }
        throw missing(user, systemId);
    }

    private void link(SchemaNode reference) {
        Path file = find(reference);
        if (file != null) {
            SchemaNode target = read(file);
            reference.attributes.put(LOCATION, idOf(target));
            if (!reference.is("import")) {
                included.add(target);
            }
        } else if (reference.is("import")) {
            openImports.add(reference);
        } else if (reference.attributes.containsKey(LOCATION)) {
            throw missing(reference.position, reference.get(LOCATION));
        } else {
            throw CodegenException.at(reference.position, "<" + reference.kind + "> needs a schemaLocation");
        }
    }

    private @Nullable Path find(SchemaNode reference) {
        Locator where = reference.position;
        String location = reference.get(LOCATION);
        String absolute = LocalFiles.resolve(where.getSystemId(), location);
        List<String> keys = location.isEmpty() ? List.of() : List.of(location, absolute);
        for (String key : keys.stream().distinct().toList()) {
            Path file = catalogs.find(null, key, where);
            if (file != null) {
                return file;
            }
        }
        String namespace = reference.get("namespace");
        Path file = namespace.isEmpty() ? null : catalogs.find(namespace, namespace, where);
        if (file != null || location.isEmpty()) {
            return file;
        }
        file = existing(absolute);
        Path user = LocalFiles.fileAt(where.getSystemId());
        // A schema that is a link may have its neighbours beside the link or beside its target.
        return file != null || user == null
                ? file
                : existing(LocalFiles.resolve(LocalFiles.identity(user).toUri().toString(), location));
    }

    private static @Nullable Path existing(String uri) {
        Path file = LocalFiles.fileAt(uri);
        return file != null && Files.isRegularFile(file) ? file : null;
    }

    /** An import whose own location leads nowhere takes any document of its namespace. */
    private void satisfy(SchemaNode reference) {
        String namespace = reference.get("namespace");
        String location = reference.get(LOCATION);
        reference.attributes.remove(LOCATION);
        // A document with no namespace may be here only to be included in another.
        SchemaNode provider = (namespace.isEmpty() ? roots : all())
                .stream()
                        .filter(root -> root.get("targetNamespace").equals(namespace))
                        .min(Comparator.comparing(this::isIncluded))
                        .orElse(null);
        if (provider == null && namespace.equals(XML_NS_URI)) {
            InputSource source = new InputSource(new StringReader(XML_ATTRIBUTES));
            source.setSystemId(XML_ATTRIBUTES_ID);
            provider = read(source);
        }
        boolean builtIn = namespace.equals(W3C_XML_SCHEMA_NS_URI);
        if (provider != null) {
            reference.attributes.put(LOCATION, idOf(provider));
        } else if (!location.isEmpty() && (!builtIn || isUsed(reference))) {
            throw missing(reference.position, location);
        } else if (!namespace.isEmpty() && isUsed(reference)) {
            throw catalogs.missing(
                    reference.position, "a schema for " + namespace, "uri", "name", namespace, "imported.xsd");
        }
    }

    /** Whether the importing document names anything in the imported namespace, other than a built-in type. */
    private static boolean isUsed(SchemaNode reference) {
        String namespace = reference.get("namespace");
        List<String> attributes = namespace.equals(W3C_XML_SCHEMA_NS_URI) ? List.of("ref") : SchemaNode.REFERENCES;
        return requireNonNull(reference.parent).subtree().stream()
                .anyMatch(node -> attributes.stream()
                        .flatMap(attribute -> node.namesIn(attribute).stream())
                        .anyMatch(name -> name.getNamespaceURI().equals(namespace)));
    }

    private CodegenException missing(Locator user, String location) {
        String name = location.replaceAll(".*[/\\\\]", "").replaceAll("[^\\w.-]", "_");
        return catalogs.missing(user, location, "system", "systemId", location, name.isEmpty() ? "copy.xsd" : name);
    }
}
