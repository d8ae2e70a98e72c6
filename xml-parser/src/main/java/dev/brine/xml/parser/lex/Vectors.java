package dev.brine.xml.parser.lex;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the optional vector scanner. The module does not require the incubating API, as that would put a warning into
 * every user's build; the scanner is loaded only if the JVM was started with it.
 */
public final class Vectors {
    /** A constant, so that without the scanner the compiler drops every test for it. */
    public static final @Nullable LongText LONG_TEXT = load();

    private Vectors() {}

    private static @Nullable LongText load() {
        Optional<Module> api = ModuleLayer.boot().findModule("jdk.incubator.vector");
        if (api.isEmpty()) {
            return null;
        }
        Vectors.class.getModule().addReads(api.get());
        try {
            LongText scanner = Class.forName(Vectors.class.getPackageName() + ".VectorLongText")
                    .asSubclass(LongText.class)
                    .getDeclaredConstructor()
                    .newInstance();
            // Links every call now, in case a later JDK has changed the API.
            scanner.skip(new byte[512], 0, 512);
            return scanner;
        } catch (ReflectiveOperationException | LinkageError unusable) {
            return null;
        }
    }
}
