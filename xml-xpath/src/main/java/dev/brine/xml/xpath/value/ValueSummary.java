package dev.brine.xml.xpath.value;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What comparisons need to know about the values of a {@link NodeSet}. Each half is worked out on first use. */
final class ValueSummary {
    private final NodeSet nodes;
    private @Nullable Set<String> strings;
    private @Nullable Set<Double> numbers;

    // These are NaN if no value is a number, which makes every comparison with them but != false.
    private double least = Double.NaN;
    private double greatest = Double.NaN;

    private boolean hasNaN;
    private double sum;

    ValueSummary(NodeSet nodes) {
        this.nodes = nodes;
    }

    boolean anyIs(Relation equality, String string) {
        if (strings == null) {
            strings = new HashSet<>();
            for (int i = 0; i < nodes.size(); i++) {
                strings.add(nodes.value(i));
            }
        }
        boolean isThere = strings.contains(string);
        return equality == Relation.EQUAL ? isThere : strings.size() > (isThere ? 1 : 0);
    }

    boolean anyIs(Relation relation, double number) {
        Set<Double> all = numbers();
        return switch (relation) {
            case EQUAL -> all.contains(withoutNegativeZero(number));
            case UNEQUAL -> !nodes.isEmpty() && (hasNaN || least != number || greatest != number);
            case LESS, AT_MOST -> relation.holds(least, number);
            case GREATER, AT_LEAST -> relation.holds(greatest, number);
        };
    }

    double sum() {
        numbers();
        return sum;
    }

    private Set<Double> numbers() {
        if (numbers == null) {
            numbers = new HashSet<>();
            for (int i = 0; i < nodes.size(); i++) {
                double number = XPathNumbers.parse(nodes.value(i));
                sum += number;
                if (Double.isNaN(number)) {
                    hasNaN = true;
                } else {
                    least = numbers.isEmpty() ? number : Math.min(least, number);
                    greatest = numbers.isEmpty() ? number : Math.max(greatest, number);
                    numbers.add(withoutNegativeZero(number));
                }
            }
        }
        return numbers;
    }

    /** A set of boxed doubles tells the two zeros apart, and XPath does not. */
    private static double withoutNegativeZero(double number) {
        return number == 0 ? 0 : number;
    }
}
