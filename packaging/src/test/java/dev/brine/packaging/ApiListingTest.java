package dev.brine.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ApiListingTest {
    /** The API of a Maven plugin is its goals and their parameters, which a test in the plugin lists. */
    static Stream<Published> libraries() throws IOException {
        return Published.all().stream().filter(module -> !module.isMavenPlugin());
    }

    @ParameterizedTest
    @MethodSource("libraries")
    void theCommittedListingIsUpToDate(Published module) throws Exception {
        List<String> actual = ApiListing.of(module);
        if (Boolean.getBoolean("api.update")) {
            Files.writeString(module.listing(), String.join("\n", actual) + "\n");
        }
        assertEquals(
                "",
                difference(Files.readAllLines(module.listing()), actual),
                "The API of " + module + " has changed. If that is meant, run packaging/update-api.");
    }

    @Test
    void listsVisibleMembersWithGenericsAndNullness() {
        assertEquals(
                List.of(
                        "abstract static class dev.brine.packaging.ApiListingTest.Shelf<T extends Object?>"
                                + " implements Cloneable",
                        "    static final int SIZE",
                        "    protected new(String...)",
                        "    abstract <K extends Number> java.util.Map<K, ? extends T?>? find(byte[])"
                                + " throws java.io.IOException"),
                ApiListing.of(Shelf.class));
    }

    /** The first line that differs, or nothing. */
    private static String difference(List<String> committed, List<String> actual) {
        for (int i = 0; i < Math.max(committed.size(), actual.size()); i++) {
            String was = i < committed.size() ? committed.get(i) : "(the end)";
            String is = i < actual.size() ? actual.get(i) : "(the end)";
            if (!was.equals(is)) {
                return "line " + (i + 1) + " of api.txt was\n" + was + "\nand would now be\n" + is;
            }
        }
        return "";
    }

    abstract static class Shelf<T extends @Nullable Object> implements Cloneable {
        public static final int SIZE = 1;

        protected Shelf(String... labels) {}

        public abstract <K extends Number> @Nullable Map<K, ? extends @Nullable T> find(byte[] key) throws IOException;

        abstract void hidden();
    }
}
