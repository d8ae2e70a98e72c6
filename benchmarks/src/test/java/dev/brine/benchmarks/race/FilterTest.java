package dev.brine.benchmarks.race;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FilterTest {
    @Test
    void aFirstWordSelectsEverySetUp() {
        assertEquals(
                List.of("Jackson", "Jackson Afterburner", "Brine read"),
                Stream.of("Jackson", "Jackson Afterburner", "JAXB", "Brine", "Brine read")
                        .filter(new Filter("jackson,Brine read")::admits)
                        .toList());
    }
}
