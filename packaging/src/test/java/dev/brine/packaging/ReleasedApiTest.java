package dev.brine.packaging;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** {@code packaging/check-releases} runs this, with the folder in which it has built a released commit. */
@EnabledIfSystemProperty(named = "brine.released", matches = ".+")
class ReleasedApiTest {
    @Test
    void noChangeBreaksACaller() throws IOException {
        List<Published> released = Published.in(Path.of(System.getProperty("brine.released")));
        assertFalse(released.isEmpty(), "the release has no published module");
        List<Published> current = Published.all();
        List<String> breaks = new ArrayList<>();
        for (Published module : released) {
            Optional<Published> today = current.stream()
                    .filter(each -> each.name().equals(module.name()))
                    .findFirst();
            if (today.isEmpty()) {
                breaks.add(module + ": no longer published");
            } else {
                ApiComparison comparison =
                        new ApiComparison(classPath(module, released), classPath(today.get(), current));
                breaks.addAll(comparison.breaks(module.jar(), today.get().jar()));
            }
        }
        assertTrue(breaks.isEmpty(), "\n" + String.join("\n", breaks) + "\n");
    }

    private static List<Path> classPath(Published module, List<Published> all) throws IOException {
        return Stream.concat(all.stream().map(Published::jar), module.libraries().stream())
                .toList();
    }
}
