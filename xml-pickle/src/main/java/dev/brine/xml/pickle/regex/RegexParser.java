package dev.brine.xml.pickle.regex;

import dev.brine.xml.XmlException;
import java.util.ArrayList;
import java.util.List;

/** The grammar of appendix F of XML Schema 1.0, part 2. */
final class RegexParser {
    private static final int MOST_LEVELS = 100;
    private static final int END = -1;

    private final String text;
    private final List<CodePointSet> sets;
    private int at;
    private int level;

    private RegexParser(String text, List<CodePointSet> sets) {
        this.text = text;
        this.sets = sets;
    }

    /** Reads an expression, and adds the sets that its terms refer to. */
    static Term parse(String text, List<CodePointSet> sets) {
        RegexParser parser = new RegexParser(text, sets);
        Term term = parser.expression();
        parser.require(parser.peek() == END, "no group is open");
        return term;
    }

    /** {@code branch ('|' branch)*} */
    private Term expression() {
        require(++level <= MOST_LEVELS, "it nests too deeply");
        List<Term> branches = new ArrayList<>();
        do {
            List<Term> pieces = new ArrayList<>();
            while (peek() != END && peek() != '|' && peek() != ')') {
                pieces.add(quantified(atom()));
            }
            branches.add(Term.sequence(pieces));
        } while (take('|'));
        level--;
        return Term.choice(branches);
    }

    /** {@code ([?*+] | '{' n (',' n?)? '}')?} */
    private Term quantified(Term atom) {
        if (take('?')) {
            return atom.repeated(0, 1);
        } else if (take('*')) {
            return atom.repeated(0, Term.UNBOUNDED);
        } else if (take('+')) {
            return atom.repeated(1, Term.UNBOUNDED);
        } else if (!take('{')) {
            return atom;
        }
        int min = count();
        int max = !take(',') ? min : peek() == '}' ? Term.UNBOUNDED : count();
        require(take('}'), "a count is not closed");
        require(min <= max, "a count runs backwards");
        return atom.repeated(min, max);
    }

    private int count() {
        int start = at;
        long count = 0;
        while (peek() >= '0' && peek() <= '9') {
            count = 10 * count + next() - '0';
            require(count <= Term.UNBOUNDED, "a count is too large");
        }
        require(at > start, "a count needs a number");
        return (int) count;
    }

    /** {@code char | charClass | '(' regExp ')'} */
    private Term atom() {
        if (take('(')) {
            Term group = expression();
            require(take(')'), "a group is not closed");
            return group;
        }
        require("?*+{}".indexOf(peek()) < 0, "there is nothing to repeat");
        require(peek() != ']', "no class is open");
        sets.add(
                take('[')
                        ? characterClass()
                        : take('.') ? CodePointSet.of("\n\r").negated() : member());
        return Term.character(sets.size() - 1);
    }

    /** {@code '^'? (charRange | charClassEsc)+ ('-' charClassExpr)? ']'} */
    private CodePointSet characterClass() {
        require(++level <= MOST_LEVELS, "it nests too deeply");
        boolean negated = take('^');
        List<CodePointSet> members = new ArrayList<>();
        do {
            require(peek() != '-' || members.isEmpty() || text.startsWith("-]", at), "this hyphen needs a backslash");
            members.add(range());
        } while (peek() != ']' && !text.startsWith("-[", at));
        CodePointSet set = new CodePointSet.AnyOf(members);
        set = negated ? set.negated() : set;
        if (take('-') && take('[')) {
            set = new CodePointSet.Except(set, characterClass());
        }
        require(take(']'), "a class is not closed");
        level--;
        return set;
    }

    /** {@code charOrEsc '-' charOrEsc}, or one member. A bare hyphen is neither end of a range. */
    private CodePointSet range() {
        require(peek() != END, "a class is not closed");
        require(peek() != '[' && peek() != ']', "a bracket in a class needs a backslash");
        boolean isHyphen = peek() == '-';
        CodePointSet first = member();
        boolean runsOn = !isHyphen && peek() == '-' && !text.startsWith("-[", at) && !text.startsWith("-]", at);
        if (!runsOn || !(first instanceof CodePointSet.Range from)) {
            return first;
        }
        at++;
        require(peek() != END, "a class is not closed");
        require(peek() != '-', "this hyphen needs a backslash");
        if (member() instanceof CodePointSet.Range to && to.first() >= from.first()) {
            return new CodePointSet.Range(from.first(), to.first());
        }
        throw fault("a range must end in a later character");
    }

    /** Reads a character or an escape. It gives a {@code Range} only for one character. */
    private CodePointSet member() {
        int c = next();
        if (c != '\\') {
            return new CodePointSet.Range(c, c);
        }
        require(peek() != END, "it ends in a backslash");
        c = next();
        int single = "nrt\\|.?*+(){}-[]^".indexOf(c);
        if (single >= 0) {
            int meant = single < 3 ? "\n\r\t".charAt(single) : c;
            return new CodePointSet.Range(meant, meant);
        }
        CodePointSet set = switch (c) {
            case 's', 'S' -> CodePointSet.of(" \t\n\r");
            case 'i', 'I' -> new CodePointSet.OfNames(true);
            case 'c', 'C' -> new CodePointSet.OfNames(false);
            case 'd', 'D' -> CodePointSet.Categories.named("Nd");
            case 'w', 'W' -> CodePointSet.Categories.named("P", "Z", "C").negated();
            case 'p', 'P' -> property();
            default -> throw fault("there is no such escape");
        };
        return Character.isUpperCase(c) ? set.negated() : set;
    }

    /** {@code '{' (category | 'Is' block) '}'} */
    private CodePointSet property() {
        int close = text.indexOf('}', at);
        require(take('{') && close > 0, "a property needs braces");
        String name = text.substring(at, close);
        CodePointSet set =
                name.startsWith("Is") ? UnicodeBlocks.named(name.substring(2)) : CodePointSet.Categories.named(name);
        if (set == null || (set instanceof CodePointSet.Categories known && known.bits() == 0)) {
            throw fault("there is no such category or block");
        }
        at = close + 1;
        return set;
    }

    private int peek() {
        return at < text.length() ? text.codePointAt(at) : END;
    }

    private int next() {
        int c = peek();
        at += Character.charCount(c);
        return c;
    }

    private boolean take(char c) {
        boolean found = peek() == c;
        at += found ? 1 : 0;
        return found;
    }

    private void require(boolean condition, String reason) {
        if (!condition) {
            throw fault(reason);
        }
    }

    private IllegalArgumentException fault(String reason) {
        return new IllegalArgumentException(
                XmlException.quote(text) + " is not a pattern of XML Schema: " + reason + " at index " + at);
    }
}
