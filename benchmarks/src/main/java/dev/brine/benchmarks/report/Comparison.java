package dev.brine.benchmarks.report;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One contestant's speed in a race, as a multiple of the fastest of some peers on each input.
 *
 * @param peers each also stands for its other set-ups, whose names begin with its own; a baseline's twin is no set-up
 */
record Comparison(String job, String subject, List<String> peers) {
    /** The input on which the subject does worst, and the median of its ratios there. */
    record Worst(String input, double ratio) {}

    /**
     * Takes the ratio within each round, as the geometric mean over the inputs, and returns its spread over the rounds.
     * Empty unless the subject and a peer were measured on all the inputs.
     */
    Optional<Spread> meanOver(List<String> inputs, Results oneJdk) {
        List<double[]> ratios = inputs.stream()
                .flatMap(input -> ratios(oneJdk.ofJob(job).onInput(input)).stream())
                .toList();
        if (ratios.size() < inputs.size()) {
            return Optional.empty();
        }
        return Optional.of(Spread.of(IntStream.range(0, ratios.get(0).length)
                .mapToDouble(round -> geometricMean(
                        ratios.stream().mapToDouble(each -> each[round]).toArray()))
                .toArray()));
    }

    /** Empty unless the subject and a peer were measured on all the inputs. */
    Optional<Worst> worstOf(List<String> inputs, Results oneJdk) {
        List<Worst> each = inputs.stream()
                .flatMap(input ->
                        meanOver(List.of(input), oneJdk).map(ratio -> new Worst(input, ratio.median())).stream())
                .toList();
        return each.size() < inputs.size() ? Optional.empty() : each.stream().min(comparingDouble(Worst::ratio));
    }

    private boolean isPeer(String contestant) {
        return peers.contains(contestant)
                || (!contestant.endsWith(Sample.BEFORE)
                        && peers.stream().anyMatch(peer -> contestant.startsWith(peer + " ")));
    }

    private Optional<double[]> ratios(Results oneInput) {
        double[] own = oneInput.by(subject).values();
        return oneInput.distinct(Sample::contestant).stream()
                .filter(contestant -> own.length > 0 && isPeer(contestant))
                .map(oneInput::by)
                .max(comparingDouble(Results::median))
                .map(Results::values)
                .map(peer -> IntStream.range(0, own.length)
                        .mapToDouble(round -> own[round] / peer[round])
                        .toArray());
    }

    static double geometricMean(double... values) {
        return Math.exp(Arrays.stream(values).map(Math::log).average().orElseThrow());
    }
}
