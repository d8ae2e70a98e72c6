package dev.brine.xml.codegen.suite;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteTest {
    @Test
    void eachFailureIsLaidAtItsOwnSet(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("s.xsd"), GeneratedCode.schema("<xs:element name='a' type='xs:int'/>"));
        Files.writeString(folder.resolve("a.xml"), "<a>1</a>");
        StringBuilder table = new StringBuilder("name\tschemas\tcatalog\tinstances\n");
        for (String name : List.of("refused", "syntax", "good", "type", "warning", "lossy", "unequal")) {
            table.append(name).append("\ts.xsd\t-\ta.xml\n");
        }
        Files.writeString(folder.resolve("sets.tsv"), table);
        Map<String, String> outcomes = new TreeMap<>();
        new Suite(
                        new Faulty(),
                        null,
                        outcome -> outcomes.put(
                                outcome.set().name(),
                                outcome.compiles() + " " + outcome.returned() + " "
                                        + String.join("", outcome.failures()).replaceFirst("(?s)(:[^:]*):.*", "$1")))
                .run(SchemaSet.in(folder));
        assertEquals(
                Map.of(
                        "refused", "false 0 generate: IOException",
                        "syntax", "false 0 compile: set1/A.java",
                        "good", "true 1 ",
                        "type", "false 0 compile: set3/A.java",
                        "warning", "false 0 compile: set4/A.java",
                        "lossy", "true 0 a.xml: /a",
                        "unequal", "true 0 a.xml: the copy reads as another value"),
                outcomes);
    }

    /** Goes wrong in the way that a set's name says. */
    private static final class Faulty implements Binding {
        @Override
        public Map<String, String> generate(SchemaSet set, String basePackage) throws IOException {
            String member = switch (set.name()) {
                case "refused" -> throw new IOException("no");
                case "syntax" -> "int";
                case "type" -> "dev.brine.xml.Name outsideTheLibraries;";
                case "warning" -> "java.util.List raw;";
                default -> "int " + set.name() + ";";
            };
            return Map.of(basePackage + "/A.java", "package " + basePackage + "; class A { " + member + " }");
        }

        @Override
        public List<Class<?>> libraries() {
            return List.of();
        }

        @Override
        public boolean isHeldStrictly() {
            return true;
        }

        @Override
        public Binder load(ClassLoader loader, String basePackage) throws ClassNotFoundException {
            String name =
                    loader.loadClass(basePackage + ".A").getDeclaredFields()[0].getName();
            return new Binder() {
                @Override
                public byte[] copy(byte[] document) {
                    return name.equals("lossy") ? "<a>2</a>".getBytes(UTF_8) : document;
                }

                @Override
                public boolean readsAlike(byte[] document, byte[] other) {
                    return !name.equals("unequal");
                }
            };
        }
    }
}
