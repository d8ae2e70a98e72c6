package dev.brine.xml.xpath;

import java.util.List;
import java.util.Random;

/**
 * Queries over the names of {@link RandomDocuments}, and the variables {@code $n} and {@code $s}. They keep clear of
 * what the JDK gets wrong, which {@link SettledDifferencesTest} covers instead.
 */
final class RandomQueries {
    static final List<String> AXES = List.of(
            "ancestor",
            "ancestor-or-self",
            "child",
            "descendant",
            "descendant-or-self",
            "following",
            "following-sibling",
            "parent",
            "preceding",
            "preceding-sibling",
            "self");

    private final Random random;

    RandomQueries(Random random) {
        this.random = random;
    }

    String any(int depth) {
        return switch (random.nextInt(6)) {
            case 0 -> number(depth);
            case 1 -> string(depth);
            case 2 -> truth(depth);
            default -> nodes(depth);
        };
    }

    String nodes(int depth) {
        return switch (depth == 0 ? 9 : random.nextInt(12)) {
            case 0 -> "(" + path(depth - 1) + " | " + path(depth - 1) + ")/.";
            case 1 -> "(" + nodes(depth - 1) + ")" + predicate(depth - 1) + pick("", "/" + step(depth - 1));
            case 2 -> "id(" + pick("'i1 i0'", "'i2'", "//@k", ".") + ")" + pick("", "/" + step(depth - 1));
            default -> path(depth);
        };
    }

    String step(int depth) {
        if (random.nextInt(10) == 0) {
            return pick(".", "..");
        }
        String step = (random.nextBoolean() ? "" : AXES.get(random.nextInt(AXES.size())) + "::")
                + pick(
                        "a",
                        "b",
                        "c",
                        "*",
                        "*",
                        "*",
                        "node()",
                        "node()",
                        "text()",
                        pick("p:a", "p:*", "comment()", "processing-instruction()", "processing-instruction('pi')"));
        if (step.startsWith("preceding::")) {
            step += "[parent::*]";
        } else if (step.equals("descendant::node()")) {
            step = "descendant::*";
        }
        for (int i = 0; i < 2 && depth > 0 && random.nextInt(5) < 2; i++) {
            step += predicate(depth - 1);
        }
        return step;
    }

    private String path(int depth) {
        StringBuilder path = new StringBuilder(pick("", "", "", "//", "//", "/r/", ".//")).append(step(depth));
        for (int steps = random.nextInt(3); steps > 0; steps--) {
            path.append(pick("/", "/", "//")).append(step(depth));
        }
        if (random.nextInt(4) == 0) {
            path.append(pick("/", "//")).append(attribute()).append(pick("", "", "", "/..", "/" + step(0)));
        }
        return path.toString();
    }

    private String attribute() {
        return pick("@k", "@k", "@v", "@z", "@*", "@p:k", "@p:*", "attribute::node()", "@xml:lang");
    }

    private String predicate(int depth) {
        String position = pick("1", "1", "2", "3", "0", "last()", "last() - 1", "$n", "count(/r/a) + 0");
        return "["
                + switch (random.nextInt(8)) {
                    case 0, 1 -> position;
                    case 2 ->
                        pick("position() " + relation() + " " + position, position + " " + relation() + " position()");
                    case 3 -> attribute() + pick("", " " + relation() + " " + any(0));
                    case 4 -> pick(nodes(depth), string(depth), "position() = " + number(depth));
                    case 5 -> "position() mod 2 = 1";
                    default -> truth(depth);
                }
                + "]";
    }

    private String truth(int depth) {
        int inner = Math.max(0, depth - 1);
        return switch (depth == 0 ? random.nextInt(2) : random.nextInt(9)) {
            case 0 -> "(" + pick(".", attribute(), step(0)) + " " + relation() + " " + pick(number(0), string(0)) + ")";
            case 1 -> pick("true()", "false()", "lang('en')", "lang('en-US')", "boolean(" + step(0) + ")");
            case 2 -> "(" + any(inner) + pick(" and ", " or ") + any(inner) + ")";
            case 3 -> pick("not(", "boolean(") + any(inner) + ")";
            case 4 -> pick("contains(", "starts-with(") + any(inner) + ", " + string(inner) + ")";
            case 5 -> "(" + any(0) + " " + relation() + " " + any(0) + " " + relation() + " " + any(0) + ")";
            default -> "(" + any(inner) + " " + relation() + " " + any(inner) + ")";
        };
    }

    private String number(int depth) {
        int inner = depth - 1;
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 0 -> pick("0", "1", "2", "3", "2.5", ".5", "-1", "$n");
            case 1, 2 -> pick("count(", "count(", "sum(") + nodes(inner) + ")";
            case 3 -> pick("floor(", "ceiling(", "round(", "number(", "string-length(") + any(inner) + ")";
            case 4 -> pick("number()", "string-length()", "-(" + any(inner) + ")");
            case 5 -> "(" + number(inner) + operator() + number(inner) + operator() + number(inner) + ")";
            default -> "(" + any(inner) + operator() + number(inner) + ")";
        };
    }

    private String string(int depth) {
        int inner = depth - 1;
        return switch (depth == 0 ? 0 : random.nextInt(8)) {
            case 0 -> pick("''", "'x'", "'2'", "\" 2 \"", "'a'", "'é'", "$s");
            case 1 -> pick("name(", "local-name(", "namespace-uri(") + pick("", "(" + nodes(inner) + ")[1]") + ")";
            case 2 -> pick("string(", "normalize-space(") + pick("", any(inner)) + ")";
            case 3 -> "concat(" + any(inner) + ", " + any(inner) + pick("", ", '-'") + ")";
            case 4 -> pick("substring-before(", "substring-after(") + any(inner) + ", " + string(0) + ")";
            case 5 -> "substring(" + any(inner) + ", " + number(0) + pick("", ", 0", ", 2", ", 2.5") + ")";
            case 6 -> "translate(" + any(inner) + ", '12x2 ', 'xé')";
            default -> "string(" + number(inner) + ")";
        };
    }

    private String relation() {
        return pick("=", "=", "!=", "<", "<=", ">", ">=");
    }

    private String operator() {
        return pick(" + ", " - ", " * ", " div ", " mod ");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
