package dev.brine.benchmarks.race;

import dev.brine.benchmarks.input.Input;
import java.util.ArrayList;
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

    /** Whether the race gets one brief fork, which keeps a run of everything short. */
    default boolean isMinor() {
        return false;
    }

    /** Whether some contestant has so much code that one long fork is fairer to it than two of the usual length. */
    default boolean warmsUpSlowly() {
        return false;
    }

    /** Every race on the class path, and then those on the held-out files. */
    static List<Race> all() {
        return withHeldOut(ServiceLoader.load(Race.class));
    }

    /** Some races, followed by the twins that those of them have on the held-out files. */
    static List<Race> withHeldOut(Iterable<Race> races) {
        List<Race> all = new ArrayList<>();
        races.forEach(all::add);
        for (Race race : races) {
            if (HeldOutRace.JOBS.contains(race.name())) {
                all.add(new HeldOutRace(race));
            }
        }
        return all;
    }

    /** The race of a name. */
    static Race named(String name) {
        return all().stream()
                .filter(race -> race.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no job named " + name));
    }
}
