package dev.brine.benchmarks;

import dev.brine.benchmarks.cold.ColdStart;
import dev.brine.benchmarks.fork.Jdk;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.memory.KeptMemory;
import dev.brine.benchmarks.race.Agreement;
import dev.brine.benchmarks.race.HeldOutRace;
import dev.brine.benchmarks.race.HotSpots;
import dev.brine.benchmarks.race.Pace;
import dev.brine.benchmarks.race.Race;
import dev.brine.benchmarks.race.RaceRunner;
import dev.brine.benchmarks.report.Page;
import dev.brine.benchmarks.report.Report;
import dev.brine.benchmarks.report.Results;
import dev.brine.benchmarks.report.Sample;
import dev.brine.benchmarks.scale.HugeFile;
import dev.brine.benchmarks.scale.Scale;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Runs the jobs that the command line names and prints the tables. The working folder is the project's root. */
public final class Main {
    private static final Path OUTPUT = Path.of("benchmarks/results");
    private static final Path SAMPLES = OUTPUT.resolve("samples.tsv");

    private final Options options;
    private final List<Jdk> jdks = new ArrayList<>();

    @FunctionalInterface
    private interface Job {
        List<Sample> run(Jdk jdk) throws Exception;
    }

    private Main(Options options) throws Exception {
        this.options = options;
        for (Path home : options.jdks) {
            jdks.add(Jdk.at(home, options.jvmOptions));
        }
    }

    /** Exits with 1 if a run failed, and with 2 if the command line is wrong. */
    public static void main(String[] arguments) throws Exception {
        Main main;
        Map<String, Job> jobs;
        try {
            main = new Main(new Options(arguments));
            jobs = main.chosenJobs();
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage() + "; see benchmarks/run --help");
            System.exit(2);
            return;
        }
        System.exit(main.run(jobs) ? 0 : 1);
    }

    private Map<String, Job> chosenJobs() {
        Map<String, Job> jobs = new LinkedHashMap<>();
        Race.all().stream()
                .filter(race -> options.heldOut || options.publish || !(race instanceof HeldOutRace))
                .forEach(race -> jobs.put(race.name(), jdk -> time(race, jdk)));
        jobs.put(KeptMemory.JOB, KeptMemory::measure);
        jobs.put(ColdStart.JOB, ColdStart::measure);
        for (Scale scale : Scale.values()) {
            jobs.put(scale.job(), onFirstJdk(scale::measure));
        }
        jobs.put(HugeFile.JOB, onFirstJdk(jdk -> HugeFile.measure(jdk, options.inputs)));
        for (String job : options.jobs) {
            if (!jobs.containsKey(job)) {
                throw new IllegalArgumentException(job + " is no option and none of the jobs " + jobs.keySet());
            }
        }
        if (!options.jobs.isEmpty()) {
            jobs.keySet()
                    .retainAll(options.jobs.stream()
                            .flatMap(job -> Stream.of(job, HeldOutRace.nameFor(job)))
                            .toList());
        }
        return jobs;
    }

    /** Keeps a run on several JDKs short. */
    private Job onFirstJdk(Job job) {
        return jdk -> jdk.equals(jdks.get(0)) ? job.run(jdk) : List.of();
    }

    private boolean run(Map<String, Job> jobs) throws Exception {
        if (options.checkOnly || (options.pace == Pace.FULL && !options.replay)) {
            checkAgreement(jobs);
        }
        if (options.checkOnly) {
            return true;
        }
        Results results = options.replay ? Results.load(SAMPLES) : measure(jobs);
        new Report(results).tables().forEach((title, table) -> System.out.print("\n" + title + "\n\n" + table));
        if (options.publish) {
            Page.publish(results, Path.of("docs"));
        }
        return results.samples().stream().noneMatch(sample -> Double.isNaN(sample.value()));
    }

    private static void checkAgreement(Map<String, Job> jobs) throws Exception {
        for (Race race : Race.all()) {
            if (jobs.containsKey(race.name())) {
                for (Input input : race.inputs()) {
                    Agreement.check(race, input);
                }
                System.err.println(race.name() + ": all contestants give the same results");
            }
        }
    }

    private Results measure(Map<String, Job> jobs) throws Exception {
        Files.createDirectories(OUTPUT);
        List<Sample> samples = new ArrayList<>();
        for (Jdk jdk : jdks) {
            for (Map.Entry<String, Job> job : jobs.entrySet()) {
                long start = System.nanoTime();
                samples.addAll(job.getValue().run(jdk));
                // Saved as the run goes, so that --replay can show one that was cut short.
                new Results(samples).save(SAMPLES);
                long seconds = Math.round((System.nanoTime() - start) / 1e9);
                System.err.println(job.getKey() + " on JDK " + jdk.version() + ": " + seconds + " s");
            }
        }
        return new Results(samples);
    }

    private List<Sample> time(Race race, Jdk jdk) throws Exception {
        Optional<Path> recordings =
                options.profile ? Optional.of(Files.createTempDirectory(OUTPUT, race.name())) : Optional.empty();
        List<Sample> samples =
                new RaceRunner(options.pace, options.inputs, options.contestants, recordings).run(race, jdk);
        if (recordings.isPresent()) {
            System.out.print("\nRecorded in " + recordings.get() + "\n" + HotSpots.in(recordings.get()));
        }
        return samples;
    }
}
