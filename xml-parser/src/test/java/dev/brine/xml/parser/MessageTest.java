package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.refuse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever the input, a message is one short line that keeps its useful end. */
class MessageTest {
    private static final String NAME = "\uD840\uDC00".repeat(2000);
    private static final String LINES = "x&#10;\u2028\u0085".repeat(5000);
    private static final String RAW_LINES = "\u0085\n\u2028".repeat(5000);

    static Stream<Arguments> longInput() {
        String entity = "<!DOCTYPE a [<!ENTITY " + NAME + " SYSTEM '" + RAW_LINES + "'>]>";
        String nested = "<!DOCTYPE a [<!ENTITY i" + NAME + " '&u" + NAME + ";'><!ENTITY o" + NAME + " '<b c=\"&i" + NAME
                + ";\"/>'>]>";
        return Stream.of(
                arguments("<a>".repeat(1001), "Limit.DEPTH with withLimit"),
                arguments(("<" + NAME + ">").repeat(5) + "</b>", "found </b>"),
                arguments("<" + NAME + ":a/>", "names as written"),
                arguments("<a " + NAME + "='' " + NAME + "=''/>", "is repeated"),
                arguments(
                        "<a xmlns:p='" + LINES + "' xmlns:q='" + LINES + "' p:b='' q:b=''/>",
                        "\"q:b\" is repeated under another prefix"),
                arguments("<a>&" + NAME + " </a>", "write &amp;"),
                arguments("<a>&#" + "0".repeat(5000) + ";</a>", "U+0000, which is not allowed in XML"),
                arguments("<?xml version='1.0' encoding='" + "x".repeat(5000) + "'?><a/>", "withEncoding"),
                arguments(entity + "<a b='&" + NAME + ";'/>", "an attribute value cannot include it"),
                arguments(entity + "<a>&" + NAME + ";</a>", "is missing"),
                arguments(nested + "<a>&o" + NAME + ";</a>", "write &amp; for an ampersand"),
                arguments("<a>&failing;</a>", "is missing"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("longInput")
    void isOneShortLine(String xml, String end) {
        XmlParser parser = XmlParser.standard()
                .withSourceName(RAW_LINES)
                .withExternalEntities((id, publicId) -> {
                    throw new IOException(id + "\nis missing");
                })
                .withEntities(name -> {
                    if (name.equals("failing")) {
                        throw new IllegalStateException(RAW_LINES + "is missing");
                    }
                    return Optional.empty();
                });
        String message = refuse(parser, xml).getMessage();
        assertTrue(message.length() < 1000 && message.endsWith(end), message);
        assertEquals(1, message.split("\\R", -1).length, message);
    }
}
