package dev.brine.xml.codegen.source;

import static dev.brine.xml.codegen.suite.GeneratedCode.schema;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.codegen.suite.GeneratedCode;
import dev.brine.xml.parser.XmlParser;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

/** Random content models over a few names, so that names repeat, with random documents that each allows. */
class ContentModelTest {
    private static final int[][] COUNTS = {
        {1, 1}, {1, 1}, {1, 1}, {0, 1}, {0, 1}, {0, -1}, {1, -1}, {2, 2}, {0, 2}, {2, 3}
    };
    private static final List<String> LEAVES = List.of("a", "b", "c", "d", "e", "f", "##other", "##any");

    @TempDir
    Path folder;

    /** {@code kind} is a compositor or one of the leaves, and a {@code max} of -1 is unbounded. */
    private record Model(String kind, int min, int max, List<Model> parts) {
        static Model random(Random random, int depth) {
            int[] count = COUNTS[random.nextInt(COUNTS.length)];
            if (depth == 3 || (depth > 0 && random.nextInt(5) < 3)) {
                return new Model(LEAVES.get(random.nextInt(LEAVES.size())), count[0], count[1], List.of());
            }
            List<Model> parts = Stream.generate(() -> random(random, depth + 1))
                    .limit(1 + random.nextInt(4))
                    .toList();
            return new Model(random.nextInt(5) < 3 ? "sequence" : "choice", count[0], count[1], parts);
        }

        String xsd() {
            String occurs = " minOccurs='" + min + "' maxOccurs='" + (max < 0 ? "unbounded" : max) + "'";
            if (!parts.isEmpty()) {
                return parts.stream()
                        .map(Model::xsd)
                        .collect(Collectors.joining("", "<xs:" + kind + occurs + ">", "</xs:" + kind + ">"));
            }
            return kind.startsWith("#")
                    ? "<xs:any processContents='skip' namespace='" + kind + "'" + occurs + "/>"
                    : "<xs:element type='xs:int' name='" + kind + "'" + occurs + "/>";
        }

        void addSample(Random random, StringBuilder xml) {
            for (int left = min + random.nextInt((max < 0 ? 3 : max) - min + 1); left > 0; left--) {
                if (kind.equals("sequence")) {
                    parts.forEach(part -> part.addSample(random, xml));
                } else if (kind.equals("choice")) {
                    parts.get(random.nextInt(parts.size())).addSample(random, xml);
                } else {
                    String name = kind.equals("##other") ? "o:x" : kind.equals("##any") ? "a" : kind;
                    xml.append("<")
                            .append(name)
                            .append(">")
                            .append(xml.length())
                            .append("</")
                            .append(name)
                            .append(">");
                }
            }
        }
    }

    @Test
    void someModelsGiveBackEveryDocumentAsItWas() throws Exception {
        check(1, 25);
    }

    @Test
    @Tag("slow")
    void manyModelsGiveBackEveryDocumentAsItWas() throws Exception {
        check(Long.getLong("seed", 2), Integer.getInteger("models", 250));
    }

    private void check(long seed, int count) throws Exception {
        Random random = new Random(seed);
        List<Model> models = Stream.generate(() -> Model.random(random, 0))
                .filter(ContentModelTest::isLegal)
                .limit(count)
                .toList();
        GeneratedCode code = GeneratedCode.of(
                folder,
                schema(IntStream.range(0, count)
                        .mapToObj(i -> element(i, models.get(i)))
                        .collect(Collectors.joining())));
        for (int i = 0; i < count; i++) {
            Model model = models.get(i);
            for (int tries = 0; tries < 30; tries++) {
                StringBuilder content = new StringBuilder();
                model.addSample(random, content);
                String xml = "<r%1$d xmlns:o='urn:o'>%2$s</r%1$d>".formatted(i, content);
                byte[] copy = assertDoesNotThrow(() -> code.roots().copy(xml.getBytes(UTF_8)), () -> model.xsd() + xml);
                assertEquals(children(xml.getBytes(UTF_8)), children(copy), model.xsd());
            }
        }
    }

    private static List<String> children(byte[] xml) {
        List<String> children = new ArrayList<>();
        XmlParser.standard()
                .parse(xml)
                .root()
                .children()
                .forEach(child -> children.add(child.name() + "=" + child.text()));
        return children;
    }

    private static String element(int number, Model model) {
        return "<xs:element name='r" + number + "'><xs:complexType>" + model.xsd() + "</xs:complexType></xs:element>";
    }

    private static boolean isLegal(Model model) {
        try {
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            factory.setFeature("http://apache.org/xml/features/validation/schema-full-checking", true);
            factory.newSchema(new StreamSource(new StringReader(schema(element(0, model)))));
            return true;
        } catch (SAXException ambiguous) {
            return false;
        }
    }
}
