package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.parser.input.Source;
import dev.brine.xml.parser.lex.Limits;
import dev.brine.xml.parser.lex.ParserOptions;
import dev.brine.xml.parser.lex.Spans;
import dev.brine.xml.parser.scan.WholeScanner;
import dev.brine.xml.parser.tape.Tape;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Decoders trust an element's flags for all the text and CDATA that stands directly in it. */
class SpanFlagsTest {
    @Test
    void flagsCoverAnElementsOwnTextAndNoOther() {
        Map<String, Integer> contents = Map.of(
                "é<a/>x", Spans.WIDE,
                "&lt;<a><a>é</a></a>x", Spans.ESCAPED,
                "<a>é</a><a b='é'>&lt;<a/></a><!--é-->", 0,
                "<a/>\r\n<a/>é", Spans.WIDE | Spans.ESCAPED,
                "<![CDATA[é&]]><a/>", Spans.WIDE,
                "<![CDATA[\r]]><a>x</a>", Spans.ESCAPED);
        ParserOptions options = new ParserOptions(new Limits(9, 9, 99, 9, 9, 9, 999, 999));
        contents.forEach((content, flags) -> {
            // Without room after it, the grammar reads the content instead of the fast lane.
            for (int room : new int[] {0, 100, 100}) {
                Source source = Source.of("<r>" + content + "</r>" + " ".repeat(room), 999);
                Tape tape = WholeScanner.scan(options, source.window()).tape();
                assertEquals(flags, tape.ints[Tape.COUNT], content);
            }
        });
    }
}
