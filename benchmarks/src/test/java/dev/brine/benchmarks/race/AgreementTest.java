package dev.brine.benchmarks.race;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.brine.benchmarks.input.Input;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AgreementTest {
    /** The message needs no fetching. A benchmark run checks the files. */
    @ParameterizedTest
    @ValueSource(strings = {"offsets", "reader", "tree", "stax", "string", "utf16", "latin1", "read", "write"})
    void contestantsAgreeOnTheMessage(String race) {
        assertDoesNotThrow(() -> Agreement.check(Race.named(race), Input.MESSAGE));
    }

    @Test
    void noUsualRaceMeasuresAHeldOutFile() {
        for (Race race : Race.all()) {
            assertEquals(
                    race instanceof HeldOutRace,
                    race.inputs().stream().anyMatch(Input.HELD_OUT::contains),
                    race.name());
        }
    }

    @Test
    void aContestantThatDiffersIsNamed() {
        Race race = new Race() {
            @Override
            public String name() {
                return "count";
            }

            @Override
            public List<Input> inputs() {
                return List.of(Input.MESSAGE);
            }

            @Override
            public List<Contestant> contestants(Input input) {
                return List.of(answering("A", 1), answering("B", 1), answering("C", 2));
            }
        };

        Exception error = assertThrows(IllegalStateException.class, () -> Agreement.check(race, Input.MESSAGE));
        assertEquals("count: A and C disagree on message", error.getMessage());
    }

    private static Contestant answering(String name, int answer) {
        return Contestant.making(name, 1, () -> answer, product -> product);
    }
}
