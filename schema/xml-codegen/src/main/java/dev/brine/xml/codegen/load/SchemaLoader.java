package dev.brine.xml.codegen.load;

import com.sun.xml.xsom.XSSchemaSet;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Loads schemas from local files. */
public final class SchemaLoader {
    private SchemaLoader() {}

    /**
     * Loads these schemas and all that they lead to, or throws a {@code CodegenException} at the first fault. A folder
     * stands for the {@code .xsd} files below it.
     */
    public static Schemas load(List<Path> schemas, List<Path> catalogs) {
        LocalFiles files = new LocalFiles();
        SchemaDocuments documents = new SchemaDocuments(
                schemas.stream().flatMap(place -> LocalFiles.schemasAt(place).stream()).toList(),
                new Catalogs(catalogs, files),
                files);
        Duplicates.drop(documents);
        JdkCheck.run(documents);
        XSSchemaSet components = XsomFeed.components(documents, files);
        ContentModels.check(components);
        Set<String> given = documents.roots().stream().map(root -> root.get("targetNamespace")).collect(Collectors.toSet());
        return new Schemas(components, given, prefixes(documents), files.read());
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
