package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.Instruction;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.render.XmlRenderer;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor cannot reach the writer's escaping and has its own. Both must escape, split and refuse the same. */
class EditEscapingAgreementTest {
    private static final String REFUSED = "refused";
    private static final Pattern DECIMAL_REFERENCE = Pattern.compile("&#(\\d+);");

    private enum Place {
        TEXT(text -> Element.of("e", Text.of(text))),
        CDATA(text -> Element.of("e", Text.cdata(text))),
        VALUE(text -> Element.of("e").withAttribute("a", text)),
        COMMENT(text -> Element.of("e", Comment.of(text))),
        INSTRUCTION(text -> Element.of("e", Instruction.of("t", text))),
        NAME(text -> Element.of("e" + text));

        @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
        final Function<String, Element> holding;

        Place(Function<String, Element> holding) {
            this.holding = holding;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 1.0",
        "UTF-8, 1.1",
        "UTF-16, 1.0",
        "US-ASCII, 1.0",
        "ISO-8859-1, 1.1",
        "windows-1252, 1.0",
        "Shift_JIS, 1.0",
        "GB18030, 1.1"
    })
    void theEditorSpellsTextAsTheWriterDoes(Charset charset, String version) {
        XmlRenderer renderer =
                XmlRenderer.compact().withCharset(charset).withVersion(version).withDeclaration(true);
        byte[] original = renderer.toBytes(Element.of("r", Element.of("old")));
        int written = 0;
        for (Place place : Place.values()) {
            for (String text : samples()) {
                // The editor turns these into the document's own line ends, where the writer refuses them.
                if (text.contains("\r") && (place == Place.COMMENT || place == Place.INSTRUCTION)) {
                    continue;
                }
                Supplier<Element> element = () -> place.holding.apply(text);
                String expected = spelling(() -> renderer.toBytes(Element.of("r", element.get())), charset);
                String found = spelling(() -> replaced(original, element.get()), charset);
                assertEquals(expected, found, () -> place + " " + XmlException.quote(text));
                written += expected.equals(REFUSED) ? 0 : 1;
            }
        }
        assertTrue(written > 2 * samples().size(), "too few samples were written: " + written);
    }

    private static List<String> samples() {
        List<String> samples =
                new ArrayList<>(List.of("]]>", "a]]]>>b", "]]\r>", "]€]>", "]>]]", "a\r\nb", "--", "?>"));
        "\t\n\r \"&'<>\\]~".chars().forEach(c -> samples.add("a" + (char) c + "b"));
        // The edges of what each version of XML allows, and characters that some charsets lack or confuse.
        IntStream.of(
                        0, 1, 0x1F, 0x7F, 0x85, 0x9F, 0xA0, 0xA5, 0xE9, 0x142, 0x2028, 0x2029, 0x203E, 0x20AC, 0x6F22,
                        0xD7FF, 0xD800, 0xDFFF, 0xE000, 0xFFFD, 0xFFFE, 0xFFFF, 0x1F600, 0x10FFFF)
                .forEach(c -> samples.add("a" + Character.toString(c) + "b"));
        return samples;
    }

    private static byte[] replaced(byte[] original, Element element) {
        XmlEditor editor = XmlEditor.of(original);
        return editor.replace(editor.document().root().children().get(0), element)
                .toBytes();
    }

    /** Evens out where they may differ: a reference's base, empty sections, and {@code >} in a value. */
    private static String spelling(Supplier<byte[]> writing, Charset charset) {
        String xml;
        try {
            xml = new String(writing.get(), charset);
        } catch (XmlException | IllegalArgumentException refusal) {
            return REFUSED;
        }
        String even = DECIMAL_REFERENCE
                .matcher(xml)
                .replaceAll(reference -> "&#x%X;".formatted(Integer.parseInt(reference.group(1))))
                .replace("<![CDATA[]]>", "");
        return even.contains("<e a=") ? even.replace("&gt;", ">") : even;
    }
}
