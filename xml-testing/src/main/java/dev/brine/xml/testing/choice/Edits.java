package dev.brine.xml.testing.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** The ways to make a trace simpler, the largest steps first. */
final class Edits {
    /** A small pick is mostly an index into options with no order, so all values below this are tried, not halves. */
    private static final int FEW_OPTIONS = 12;

    /** A list with more items is only edited as a whole, since each try of an edit costs as much as the list. */
    private static final int MANY_ITEMS = 24;

    private Edits() {}

    /** A part of a trace, with the way to put another in its place. */
    private record Spot(Trace part, UnaryOperator<Trace> replace) {}

    static Stream<Trace> of(Trace whole) {
        List<Spot> spots = outermostFirst(whole);
        return Stream.concat(everywhere(spots, Edits::cuts), everywhere(spots, Edits::reductions));
    }

    private static Stream<Trace> everywhere(List<Spot> spots, Function<Trace, Stream<Trace>> edit) {
        return spots.stream().flatMap(spot -> edit.apply(spot.part()).map(spot.replace()));
    }

    private static List<Spot> outermostFirst(Trace whole) {
        List<Spot> spots = new ArrayList<>(List.of(new Spot(whole, UnaryOperator.identity())));
        for (int i = 0; i < spots.size(); i++) {
            Spot outer = spots.get(i);
            int inner = hasManyItems(outer.part()) ? 0 : outer.part().parts().size();
            for (int j = 0; j < inner; j++) {
                int index = j;
                spots.add(new Spot(
                        outer.part().parts().get(index),
                        part -> outer.replace().apply(splice(outer.part(), index, index + 1, List.of(part)))));
            }
        }
        return spots;
    }

    /** Edits that drop choices: reset a group, replace it by a part of its own kind, or reset or drop items. */
    private static Stream<Trace> cuts(Trace trace) {
        if (trace instanceof Trace.Group group) {
            Stream<Trace> sameKind = descendants(group)
                    .filter(part ->
                            part instanceof Trace.Group inner && inner.recipe().equals(group.recipe()));
            return Stream.concat(Stream.of(new Trace.Group(group.recipe(), List.of())), sameKind);
        }
        int size = trace.parts().size();
        Stream<Trace> shorter = IntStream.iterate(size, run -> run > 0, run -> run / 2)
                .boxed()
                .flatMap(run -> startsOfRuns(trace, run)
                        .mapToObj(from -> splice(trace, from, Math.min(size, from + run), List.of())));
        if (size < 2) {
            return shorter;
        }
        // An item with no choices at all is replayed as the simplest one.
        Trace allSimplest = new Trace.Items(Collections.nCopies(size, new Trace.Items(List.of())));
        return Stream.concat(Stream.of(allSimplest), shorter);
    }

    private static IntStream startsOfRuns(Trace trace, int run) {
        int size = trace.parts().size();
        return hasManyItems(trace)
                ? IntStream.of(size - run, 0, (size - run) / 2).distinct()
                : IntStream.iterate(0, from -> from < size, from -> from + run);
    }

    private static boolean hasManyItems(Trace trace) {
        return trace instanceof Trace.Items && trace.parts().size() > MANY_ITEMS;
    }

    /** Edits that make one choice smaller. */
    private static Stream<Trace> reductions(Trace trace) {
        if (trace instanceof Trace.Pick pick) {
            long value = pick.value();
            LongStream closingIn = LongStream.iterate(value / 2, gap -> gap > 0, gap -> gap / 2)
                    .map(gap -> value - gap);
            return LongStream.concat(
                            LongStream.range(0, Math.min(value, FEW_OPTIONS)),
                            closingIn.filter(smaller -> smaller >= FEW_OPTIONS))
                    .mapToObj(Trace.Pick::new);
        }
        if (trace instanceof Trace.Foreign foreign) {
            return foreign.shrinkable().shrink().map(smaller -> new Trace.Foreign(foreign.source(), smaller));
        }
        return Stream.empty();
    }

    private static Stream<Trace> descendants(Trace trace) {
        return trace.parts().stream().flatMap(part -> Stream.concat(Stream.of(part), descendants(part)));
    }

    private static Trace splice(Trace trace, int from, int to, List<Trace> replacement) {
        List<Trace> parts = new ArrayList<>(trace.parts().subList(0, from));
        parts.addAll(replacement);
        parts.addAll(trace.parts().subList(to, trace.parts().size()));
        return trace instanceof Trace.Group group ? new Trace.Group(group.recipe(), parts) : new Trace.Items(parts);
    }
}
