package dev.brine.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RulingTest {
    @ParameterizedTest
    @EnumSource
    void brineKeepsToEachRuling(Ruling ruling) {
        String refusal = Comparison.refusal(ruling.example.getBytes(ISO_8859_1));

        if (ruling.brineAccepts()) {
            assertEquals("", refusal);
        } else {
            assertEquals(Optional.of(ruling), Ruling.find("Brine: " + refusal, ruling.example), refusal);
        }
    }

    @Test
    void aComplaintAloneSettlesNothing() {
        assertEquals(Optional.empty(), Ruling.find("xmllint: Entity 'e' not defined", "<a>&e;</a>"));
    }
}
