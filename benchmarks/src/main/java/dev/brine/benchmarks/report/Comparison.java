package dev.brine.benchmarks.report;

import static java.util.Comparator.comparingDouble;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** One contestant's speed in a race, as a multiple of the fastest of some peers. */
record Comparison(String job, String subject, List<String> peers) {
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

    /** The spread on the input where the subject does worst. */
    Optional<Spread> worstOf(List<String> inputs, Results oneJdk) {
        List<Spread> each = inputs.stream()
                .flatMap(input -> meanOver(List.of(input), oneJdk).stream())
                .toList();
        return each.size() < inputs.size() ? Optional.empty() : each.stream().min(comparingDouble(Spread::median));
    }

    private Optional<double[]> ratios(Results oneInput) {
        double[] own = oneInput.by(subject).values();
        return peers.stream()
                .map(oneInput::by)
                .filter(peer -> !peer.isEmpty() && own.length > 0)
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
