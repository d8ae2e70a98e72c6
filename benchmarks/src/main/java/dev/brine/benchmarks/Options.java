package dev.brine.benchmarks;

import dev.brine.benchmarks.race.Filter;
import dev.brine.benchmarks.race.Pace;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The command line, which {@code benchmarks/run --help} explains. */
final class Options {
    final List<String> jobs = new ArrayList<>();
    final List<Path> jdks = new ArrayList<>();
    final List<String> jvmOptions = new ArrayList<>();
    Pace pace = Pace.FULL;
    Filter inputs = Filter.ALL;
    Filter contestants = Filter.ALL;
    boolean checkOnly;
    boolean heldOut;
    boolean profile;
    boolean replay;
    boolean publish;

    Options(String... arguments) {
        Deque<String> rest = new ArrayDeque<>(List.of(arguments));
        while (!rest.isEmpty()) {
            String argument = rest.pop();
            switch (argument) {
                case "--short" -> pace = Pace.SHORT;
                case "--inputs" -> inputs = new Filter(value(argument, rest));
                case "--contestants" -> contestants = new Filter(value(argument, rest));
                case "--jdk" -> jdks.add(Path.of(value(argument, rest)));
                case "--jvm-option" -> jvmOptions.add(value(argument, rest));
                case "--check" -> checkOnly = true;
                case "--held-out" -> heldOut = true;
                case "--profile" -> profile = true;
                case "--replay" -> replay = true;
                case "--publish" -> publish = true;
                default -> jobs.add(argument);
            }
        }
        if (jdks.isEmpty()) {
            jdks.add(Path.of(System.getProperty("java.home")));
        }
    }

    private static String value(String option, Deque<String> rest) {
        if (rest.isEmpty()) {
            throw new IllegalArgumentException(option + " needs a value");
        }
        return rest.pop();
    }
}
