package dev.brine.xml.codegen.load;

import com.sun.xml.xsom.XSSchemaSet;
import com.sun.xml.xsom.XSType;
import dev.brine.xml.codegen.config.CodegenException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Loads schemas from local files. */
public final class SchemaLoader {
    /** The work for a type grows faster than the number of its ancestors. */
    private static final int MAX_ANCESTORS = 500;

    private SchemaLoader() {}

    /**
     * Loads these schemas and all that they lead to, or throws a {@code CodegenException} at the first fault. A folder
     * stands for the {@code .xsd} files below it.
     */
    public static Schemas load(List<Path> schemas, List<Path> catalogs) {
        LocalFiles files = new LocalFiles();
        SchemaDocuments documents = new SchemaDocuments(
                schemas.stream()
                        .flatMap(place -> LocalFiles.schemasAt(place).stream())
                        .toList(),
                new Catalogs(catalogs, files),
                files);
        Duplicates.drop(documents);
        JdkCheck.run(documents);
        XSSchemaSet components = XsomFeed.components(documents, files);
        components.iterateTypes().forEachRemaining(SchemaLoader::checkAncestry);
        ParticleCheck.check(components);
        Set<String> given = documents.roots().stream()
                .map(root -> root.get("targetNamespace"))
                .collect(Collectors.toSet());
        return new Schemas(components, given, prefixes(documents), files.read());
    }

    private static void checkAncestry(XSType type) {
        int ancestors = 0;
        for (XSType step = type; !step.getBaseType().equals(step); step = step.getBaseType()) {
            if (++ancestors > MAX_ANCESTORS) {
                throw CodegenException.at(type.getLocator(), "this type has more than " + MAX_ANCESTORS + " ancestors");
            }
        }
    }

    private static Map<String, String> prefixes(SchemaDocuments documents) {
        Map<String, String> prefixes = new LinkedHashMap<>();
        for (SchemaNode root : documents.all()) {
            for (SchemaNode node : root.subtree()) {
                node.namespaces.forEach((prefix, namespace) -> {
                    if (!prefix.isEmpty() && !namespace.isEmpty()) {
                        prefixes.putIfAbsent(namespace, prefix);
                    }
                });
            }
        }
        return Collections.unmodifiableMap(prefixes);
    }
}
