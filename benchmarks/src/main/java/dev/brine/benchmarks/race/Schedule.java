package dev.brine.benchmarks.race;

import dev.brine.benchmarks.input.Input;
import java.util.ArrayList;
import java.util.List;

/**
 * Who runs in which JMH iteration. A round gives each contestant one iteration on each input, the contestants of an
 * input back to back, so that a machine whose speed drifts treats them alike.
 *
 * @param warmUp one round of warm-up, which covers all inputs whichever are measured
 * @param measured one measured round
 */
record Schedule(List<Contestant> warmUp, List<Turn> measured) {
    record Turn(Input input, Contestant contestant) {}

    static Schedule of(Race chosen, Filter inputs, Filter contestants) throws Exception {
        Race race = Baseline.addedTo(chosen);
        List<Contestant> warmUp = new ArrayList<>(race.background());
        warmUp.removeIf(contestant -> !contestants.admits(contestant.name()));
        List<Turn> measured = new ArrayList<>();
        for (Input input : race.inputs()) {
            for (Contestant contestant : race.contestants(input)) {
                if (contestants.admits(contestant.name())) {
                    warmUp.add(contestant);
                    if (inputs.admits(input.label())) {
                        measured.add(new Turn(input, contestant));
                    }
                }
            }
        }
        return new Schedule(warmUp, measured);
    }

    List<Contestant> measuredContestants() {
        return measured.stream().map(Turn::contestant).toList();
    }

    Contestant warmUpAt(int iteration) {
        return warmUp.get(iteration % warmUp.size());
    }

    Turn measuredAt(int iteration) {
        return measured.get(iteration % measured.size());
    }
}
