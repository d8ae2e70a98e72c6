package dev.brine.packaging;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** {@code packaging/check-releases} runs this, with the folder in which it has built a released commit. */
@EnabledIfSystemProperty(named = "brine.released", matches = ".+")
class ReleasedApiTest {
    @Test
    void noChangeBreaksACaller() throws IOException {
        List<Published> released = Published.in(Path.of(System.getProperty("brine.released")));
        assertFalse(released.isEmpty(), "the release has no published module");
        ApiComparison comparison = new ApiComparison(jarsOf(released), jarsOf(Published.all()));
        List<String> breaks = new ArrayList<>();
        for (Published module : released) {
            Published today = new Published(Published.ROOT.resolve(module.toString()));
            breaks.addAll(
                    Files.exists(today.listing())
                            ? comparison.breaks(module.jar(), today.jar())
                            : List.of(module + ": no longer published"));
        }
        assertTrue(breaks.isEmpty(), "\n" + String.join("\n", breaks) + "\n");
    }

    private static List<Path> jarsOf(List<Published> modules) throws IOException {
        List<Path> jars = new ArrayList<>();
        for (Published module : modules) {
            jars.add(module.jar());
        }
        return jars;
    }
}
