package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.trickle;
import static dev.brine.xml.parser.Ways.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.xml.Name;
import dev.brine.xml.Text;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectTest {
    private static final XmlParser PARSER = XmlParser.standard();

    static @Nullable ElementView takeRow(PassedEvent event) {
        return event.type() == EventType.START_ELEMENT && event.name().equals(Name.of("r")) ? event.take() : null;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 100_000})
    void whatIsNotTakenIsPassed(int chunk) {
        byte[] xml = utf8("<a><g/>x<r>in<g/></r><!--c-->\n<g k='v'><![CDATA[y]]><r/>&e;</g></a>");
        Stream<String> seen = PARSER.withEntities(name -> Optional.of("z"))
                .reader(trickle(xml, chunk))
                .select(event -> {
                    ElementView row = takeRow(event);
                    return row != null ? row.path() : describe(event);
                });
        assertEquals(
                List.of(
                        "START_ELEMENT a /a 1:1",
                        "START_ELEMENT g /a/g 1:4",
                        "END_ELEMENT g /a/g 1:4",
                        "TEXT x /a 1:8",
                        "/a/r",
                        "COMMENT  /a 1:22",
                        "TEXT \n /a 1:30",
                        "START_ELEMENT g /a/g[2] 2:1",
                        "CDATA_START  /a/g[2] 2:10",
                        "TEXT y /a/g[2] 2:19",
                        "CDATA_END  /a/g[2] 2:20",
                        "/a/g[2]/r",
                        "TEXT z /a/g[2] 2:27",
                        "END_ELEMENT g /a/g[2] 2:30",
                        "END_ELEMENT a /a 2:34",
                        "END_DOCUMENT   2:38"),
                seen.toList());
    }

    private static String describe(PassedEvent event) {
        String what = switch (event.type()) {
            case START_ELEMENT, END_ELEMENT -> event.name().local();
            case TEXT -> ((Text) event.event()).value();
            default -> "";
        };
        return event.type() + " " + what + " " + event.path() + " " + event.location();
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 5_000, 1_000_000})
    void takenElementsOutliveTheBuffersOfTheStream(int chunk) {
        String rows = IntStream.range(0, 9_000)
                .mapToObj(i -> "<r n='" + i + "'>" + "é".repeat(i % 1_000 == 0 ? 70_000 : i % 9) + "</r>\r\n")
                .collect(Collectors.joining());
        byte[] xml = utf8("\uFEFF<a>" + rows + "</a>");
        List<ElementView> taken =
                PARSER.reader(trickle(xml, chunk)).select(SelectTest::takeRow).toList();
        assertEquals(
                PARSER.parse(xml).root().children().stream()
                        .map(ElementView::toAnnotated)
                        .toList(),
                taken.stream().map(ElementView::toAnnotated).toList());
    }

    @Test
    void siblingsAreCountedByName() {
        String many = IntStream.range(0, 300).mapToObj(i -> "<n" + i + "/>").collect(Collectors.joining());
        List<String> paths = PARSER.elements(
                        "<a><b/><c/><b/><d/><c/><b/>" + many + "<c/><n299/></a>",
                        name -> !name.local().equals("a"))
                .map(ElementView::path)
                .toList();
        assertEquals(List.of("/a/b", "/a/c", "/a/b[2]", "/a/d", "/a/c[2]", "/a/b[3]"), paths.subList(0, 6));
        assertEquals(List.of("/a/c[3]", "/a/n299"), paths.subList(306, 308));
    }

    @Test
    void anEventNamesItsInput() {
        Stream<Optional<String>> names =
                PARSER.withSourceName("a.xml").reader("<a/>").select(PassedEvent::sourceName);
        assertEquals(List.of(Optional.of("a.xml")), names.distinct().toList());
    }

    @Test
    void anEventIsValidOnlyDuringItsCallAndUntilItIsTaken() {
        List<PassedEvent> kept =
                PARSER.reader("<a/>").<PassedEvent>select(event -> event).toList();
        assertThrows(IllegalStateException.class, kept.get(0)::location);
        Stream<Name> late = PARSER.reader("<a/>").select(event -> {
            event.take();
            return event.name();
        });
        assertThrows(IllegalStateException.class, late::toList);
    }

    @Test
    void onlyAStartCanBeTakenAndOnlyANewReaderSelected() {
        assertThrows(IllegalStateException.class, PARSER.reader("<!--c--><a/>").select(PassedEvent::take)::toList);
        XmlReader used = PARSER.reader("<a/>");
        used.next();
        assertThrows(IllegalStateException.class, () -> used.select(PassedEvent::type));
    }
}
