package dev.brine.xml.xpath.syntax;

import java.util.List;
import java.util.regex.Pattern;

/** What to write in XPath 1.0 for things that later versions and other languages have. Only errors load this. */
final class Habits {
    private static final String IN_CODE = "select the nodes, and do the rest in your own code";

    /** The first that matches where the parser stopped is the one. A pattern may look behind that place. */
    private static final List<Habit> HABITS = List.of(
            new Habit("(?<==)=", "write = to compare"),
            new Habit("(?<=<)>|ne\\b", "write != for unequal"),
            new Habit("eq\\b", "write = to compare"),
            new Habit("(lt|le|gt|ge)\\b|&[lg]t;", "write <, <=, > or >= to compare"),
            new Habit("&&|AND\\b", "write \"and\""),
            new Habit("\\|\\||OR\\b", "write \"or\", or concat(a, b) to join strings"),
            new Habit("!", "write not(a) to negate, and a/b for a path"),
            new Habit("%", "write \"mod\""),
            new Habit("(?<=/\\s{0,9})[0-9]", "write div to divide"),
            new Habit("idiv\\b", "write floor(a div b)"),
            new Habit("union\\b", "write a | b"),
            new Habit("intersect\\b", "write a[count(. | b) = count(b)], with b as an absolute path"),
            new Habit("except\\b", "write a[count(. | b) != count(b)], with b as an absolute path"),
            new Habit("to\\b", "for a range, write [position() >= 2 and position() <= 5]"),
            new Habit("(?<=\\*):", "for a name in any namespace, write *[local-name() = 'name']"),
            new Habit("\\{", "write prefix:name, and bind the prefix with withNamespace"),
            new Habit("(?<=[0-9.])[eE][-+]?[0-9]", "write the number without an exponent"),
            new Habit("(?<=')'|(?<=\")\"|(?<=\\\\['\"])", "a string has no escapes, so pass it with withVariable"),
            new Habit("[\u2018\u2019\u201C\u201D]", "put a string in straight quotes"),
            new Habit("(?<=\\():|\\(:", "XPath 1.0 has no comments"),
            new Habit("(?<=/\\s{0,9})\\(", "for a/(b | c), write a/b | a/c"),
            new Habit(",", "XPath 1.0 has no sequences: write a | b for nodes, or x = 1 or x = 2 for values"),
            new Habit("(?<=\\.\\s{0,9})\\[", "for .[a] write self::node()[a], and for ..[a] write parent::node()[a]"),
            new Habit("(?<=\\b(some|every)\\s{1,9})\\$", "write a[test] for some, and not(a[not(test)]) for every"),
            new Habit("(?<=\\b(for|let)\\s{1,9})\\$", IN_CODE));

    private record Habit(Pattern pattern, String advice) {
        Habit(String pattern, String advice) {
            this(Pattern.compile(pattern), advice);
        }
    }

    private Habits() {}

    /** Returns the end of a message about the text at a position: advice, or nothing. */
    static String help(String query, int position) {
        for (Habit habit : HABITS) {
            if (habit.pattern
                    .matcher(query)
                    .region(position, query.length())
                    .useTransparentBounds(true)
                    .lookingAt()) {
                return "; " + habit.advice;
            }
        }
        return "";
    }

    /** Returns the end of a message about a function that XPath 1.0 lacks: advice, or nothing. */
    static String insteadOf(String function) {
        return switch (function) {
            case "ends-with" -> "; write substring(a, string-length(a) - string-length(b) + 1) = b";
            case "lower-case" -> "; write translate(a, 'ABC', 'abc'), with all the letters";
            case "upper-case" -> "; write translate(a, 'abc', 'ABC'), with all the letters";
            case "exists" -> "; write boolean(a)";
            case "empty" -> "; write not(a)";
            case "if" -> "; to choose between nodes, write a[test] | b[not(test)]";
            case "current" -> "; pass the node with withVariable";
            case "matches", "replace", "tokenize", "string-join", "distinct-values", "min", "max", "avg", "abs" ->
                "; " + IN_CODE;
            default -> "";
        };
    }
}
