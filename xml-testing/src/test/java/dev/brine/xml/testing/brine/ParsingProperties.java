package dev.brine.xml.testing.brine;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.AnnotatedEvent;
import dev.brine.xml.Document;
import dev.brine.xml.Event;
import dev.brine.xml.Location;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.testing.agreement.Agreement;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import dev.brine.xml.testing.recipe.TreeRecipes;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;

class ParsingProperties {
    private static final XmlParser PARSER = XmlParser.standard();
    private static final String HARMFUL_BYTES = "<>&\"' /=:;]-?!#\r\n\0\u0080\u00C3\u00FF";
    private static final String DTD =
            "<!DOCTYPE w [<!ENTITY t 'x&#10;y'><!ENTITY m '<i k=\"&t;\">&t;</i>z'><!ATTLIST i d NMTOKENS ' p  q '>]>";

    @SuppressWarnings("ArrayRecordComponent") // Inputs are never compared.
    record Input(byte[] bytes, List<Integer> chunkSizes) {
        @Override
        public String toString() {
            return new String(bytes, UTF_8) + " in chunks of " + chunkSizes;
        }

        boolean agreesAndIsAccepted() {
            return Agreement.check(PARSER, bytes, List.of(List.of(1), chunkSizes))
                    .isPresent();
        }
    }

    @Property(seed = "1")
    @Tag("slow")
    void allWaysAgreeOnGoodInput(@ForAll("good") Input input) {
        assertTrue(input.agreesAndIsAccepted());
    }

    @Property(seed = "2")
    @StatisticsReport(StatisticsReport.StatisticsReportMode.OFF)
    void allWaysAgreeOnDamagedInput(@ForAll("damaged") Input input) {
        Statistics.collect(input.agreesAndIsAccepted());
        Statistics.coverage(accepted -> accepted.check(false).percentage(share -> share > 50));
    }

    @Property(seed = "3")
    void aLocationIsWhatCountingTheInputGives(@ForAll("plain") byte[] bytes) {
        try (Stream<AnnotatedEvent<Location>> events = PARSER.events(bytes)) {
            events.filter(each -> each.event() instanceof Event.Start).forEach(each -> {
                Location location = each.annotation();
                int offset = Math.toIntExact(location.offset());
                String tag = new String(bytes, offset, Math.toIntExact(location.length()), UTF_8);
                List<String> lines = List.of(new String(bytes, 0, offset, UTF_8).split("\r\n|\r|\n", -1));

                assertTrue(
                        tag.startsWith("<" + ((Event.Start) each.event()).name().qualified()), tag);
                assertTrue(tag.endsWith(">"), tag);
                assertEquals(lines.size(), location.line());
                assertEquals(lines.get(lines.size() - 1).codePoints().count() + 1, location.column());
            });
        }
    }

    @Provide
    Arbitrary<Input> good() {
        Recipe<Input> inputs = choices -> new Input(document(choices), chunkSizes(choices));
        return inputs.arbitrary();
    }

    @Provide
    Arbitrary<Input> damaged() {
        Recipe<Input> inputs = choices -> new Input(damage(choices, document(choices)), chunkSizes(choices));
        return inputs.arbitrary();
    }

    @Provide
    Arbitrary<byte[]> plain() {
        Recipe<byte[]> inputs = choices -> renderer(choices).toBytes(TreeRecipes.ALL.document(choices));
        return inputs.arbitrary();
    }

    private static byte[] document(Choices choices) {
        XmlRenderer renderer = renderer(choices);
        Charset charset = choices.onceIn(4) ? UTF_16 : UTF_8;
        int kind = choices.below(40);
        Document document = choices.make(TreeRecipes.ALL::document);
        if (kind < 30) {
            return renderer.withCharset(charset).toBytes(document);
        }
        // Entities switch the scanner's input, and a long document makes a stream move its buffer.
        String part = renderer.toXml(document.root()) + "&m;a&t;";
        return (DTD + "<w>" + part.repeat(kind == 39 ? 1 + 70_000 / part.length() : 2) + "</w>").getBytes(charset);
    }

    private static XmlRenderer renderer(Choices choices) {
        XmlRenderer layout = choices.onceIn(2) ? XmlRenderer.pretty() : XmlRenderer.compact();
        return layout.withLineEnd(choices.oneOf(List.of("\n", "\r\n", "\r")));
    }

    private static List<Integer> chunkSizes(Choices choices) {
        return List.of(1 + (int) choices.upTo(5000), 1 + (int) choices.upTo(40), 1 + (int) choices.upTo(400));
    }

    private static byte[] damage(Choices choices, byte[] bytes) {
        int at = choices.below(bytes.length);
        if (choices.onceIn(4)) {
            return Arrays.copyOf(bytes, at);
        }
        bytes[at] = (byte) HARMFUL_BYTES.charAt(choices.below(HARMFUL_BYTES.length()));
        return bytes;
    }
}
