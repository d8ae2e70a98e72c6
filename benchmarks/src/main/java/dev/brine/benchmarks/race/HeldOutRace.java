package dev.brine.benchmarks.race;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.report.Sample;
import java.util.ArrayList;
import java.util.List;

/** A race on the held-out files. It has forks of its own, so that the usual race never meets them. */
public record HeldOutRace(Race usual) implements Race {
    /** The races that are also run on the held-out files. */
    static final List<String> JOBS = List.of("offsets", "reader", "tree");

    /** Some of the usual files, so that the JIT has seen more than three. */
    private static final List<Input> BACKGROUND = List.of(Input.FREEDESKTOP, Input.WIKI, Input.FORUM, Input.CHINESE);

    /** The name in the results. */
    public static String nameFor(String job) {
        return job + Sample.HELD_OUT;
    }

    @Override
    public String name() {
        return nameFor(usual.name());
    }

    @Override
    public List<Input> inputs() {
        return Input.HELD_OUT;
    }

    @Override
    public boolean isMinor() {
        return true;
    }

    @Override
    public List<Contestant> contestants(Input input) throws Exception {
        return usual.contestants(input);
    }

    @Override
    public List<Contestant> background() throws Exception {
        List<Contestant> background = new ArrayList<>();
        for (Input input : BACKGROUND) {
            background.addAll(usual.contestants(input));
        }
        return background;
    }
}
