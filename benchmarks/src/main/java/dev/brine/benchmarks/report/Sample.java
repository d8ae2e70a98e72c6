package dev.brine.benchmarks.report;

/**
 * One measurement.
 *
 * @param value in the unit of the job: MB/s for a race
 */
public record Sample(String jdk, String job, String input, String contestant, double value) {
    /** Ends the name of a contestant from the baseline's build. */
    public static final String BEFORE = " before";

    /** Ends the name of a job on the held-out files. */
    public static final String HELD_OUT = " held out";

    String toLine() {
        return String.join("\t", jdk, job, input, contestant, String.valueOf(value));
    }

    static Sample fromLine(String line) {
        String[] fields = line.split("\t", -1);
        return new Sample(fields[0], fields[1], fields[2], fields[3], Double.parseDouble(fields[4]));
    }
}
