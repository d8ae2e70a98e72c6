package dev.brine.xml.codegen.load;

import com.sun.xml.xsom.XSSchemaSet;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Schemas that are loaded and correct.
 *
 * @param set their components, whose annotations hold their documentation as a plain {@code String}, or null
 * @param givenNamespaces those of the schemas that the user named
 * @param prefixes for each namespace, the first prefix that a schema gives it
 * @param files all that was read: schemas, catalogs and DTDs
 */
public record Schemas(XSSchemaSet set, Set<String> givenNamespaces, Map<String, String> prefixes, List<Path> files) {}
