package dev.brine.xml.codegen.tool;

import dev.brine.xml.codegen.config.CodegenException;
import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.load.SchemaLoader;
import dev.brine.xml.codegen.load.Schemas;
import dev.brine.xml.codegen.source.Generator;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * One run from schemas to source, in memory.
 *
 * @param inputs the files that were read
 * @param sources the text of each file, by its relative path
 */
public record Generation(List<Path> inputs, SortedMap<String, String> sources) {
    /** XSOM and the JDK's checker follow a chain of references by recursion. Only the part in use takes memory. */
    private static final long STACK_BYTES = 512L << 20;

    /** Throws a {@link CodegenException} at the first fault. */
    public static Generation of(List<Path> schemas, List<Path> catalogs, GeneratorOptions options) {
        try {
            return CompletableFuture.supplyAsync(
                            () -> run(schemas, catalogs, options),
                            work -> new Thread(null, work, "brine-codegen", STACK_BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    private static Generation run(List<Path> schemas, List<Path> catalogs, GeneratorOptions options) {
        Schemas loaded = SchemaLoader.load(schemas, catalogs);
        return new Generation(loaded.files(), Generator.generate(loaded, options));
    }
}
