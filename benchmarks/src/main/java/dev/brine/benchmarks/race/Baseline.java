package dev.brine.benchmarks.race;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.report.Sample;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;

/** A race in which each of Brine's contestants is followed by its twin from another build. */
record Baseline(Race current, Race before) implements Race {
    /** Names the root folder of the other build. */
    private static final String PROPERTY = "brine.baseline";

    /** The race as it is, if there is no baseline, it lacks what the race needs, or the race lives in another module, as Kotlin's does. */
    static Race addedTo(Race race) throws IOException {
        String folder = System.getProperty(PROPERTY);
        if (folder == null || (race.name().equals("xpath") && !BaselineLoader.hasXPath(Path.of(folder)))) {
            return race;
        }
        return Race.withHeldOut(ServiceLoader.load(Race.class, new BaselineLoader(Path.of(folder)))).stream()
                .filter(twin -> twin.name().equals(race.name()))
                .findFirst()
                .<Race>map(twin -> new Baseline(race, twin))
                .orElse(race);
    }

    @Override
    public String name() {
        return current.name();
    }

    @Override
    public List<Input> inputs() {
        return current.inputs();
    }

    @Override
    public boolean isMinor() {
        return current.isMinor();
    }

    @Override
    public List<Contestant> contestants(Input input) throws Exception {
        return paired(current.contestants(input), before.contestants(input));
    }

    @Override
    public List<Contestant> background() throws Exception {
        return paired(current.background(), before.background());
    }

    private static List<Contestant> paired(List<Contestant> contestants, List<Contestant> twins) {
        List<Contestant> all = new ArrayList<>();
        for (int i = 0; i < contestants.size(); i++) {
            all.add(contestants.get(i));
            Contestant twin = twins.get(i);
            if (twin.name().startsWith("Brine")) {
                all.add(new Contestant(twin.name() + Sample.BEFORE, twin.bytes(), twin.work(), twin.outcome()));
            }
        }
        return all;
    }
}
