package dev.brine.benchmarks.parsing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FingerprintTest {
    private static final String DOCUMENT = "<a x='1' y='2'><b/>text</a>";

    @Test
    void ignoresAttributeOrderAndHowTextIsCut() throws Exception {
        assertEquals(of(DOCUMENT), of("<a y='2' x='1'><b></b>te<![CDATA[xt]]></a>\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<a x='2' y='1'><b/>text</a>",
                "<a x='1'><b y='2'/>text</a>",
                "<a x='1' y='2'><c/>text</a>",
                "<a x='1' y='2'><b>text</b></a>",
                "<a x='1' y='2'><b/>text </a>"
            })
    void changesWithTheContent(String other) throws Exception {
        assertNotEquals(of(DOCUMENT), of(other));
    }

    private static long of(String document) throws Exception {
        return Fingerprint.of(
                content -> new StaxLoop().walk(StaxPeers.open(StaxPeers.aalto(), document.getBytes(UTF_8)), content));
    }
}
