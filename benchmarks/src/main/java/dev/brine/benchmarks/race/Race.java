package dev.brine.benchmarks.race;

import dev.brine.benchmarks.input.Input;
import java.util.List;
import java.util.ServiceLoader;

/** One job, done by several contestants on several inputs. Implementations are found as services. */
public interface Race {
    /** The name on the command line and in the results. */
    String name();

    /** The inputs that are measured. */
    List<Input> inputs();

    /** The contestants, ready to work on one input. */
    List<Contestant> contestants(Input input) throws Exception;

    /** Other work that runs during warm-up, so that the JIT has seen what it would in a real service. */
    default List<Contestant> background() throws Exception {
        return List.of();
    }

    /** Every race on the class path. */
    static List<Race> all() {
        return ServiceLoader.load(Race.class).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    /** The race of a name. */
    static Race named(String name) {
        return all().stream()
                .filter(race -> race.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no job named " + name));
    }
}
