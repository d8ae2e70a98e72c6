package dev.brine.xml.pickle.regex;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The alternatives of one pattern facet. It is safe to share, and builds its automaton at first use. */
public final class SchemaRegex {
    private final List<CodePointSet> sets = new ArrayList<>();
    private final Term term;
    private volatile @Nullable Automaton automaton;

    /** Throws {@link IllegalArgumentException} for what is no regular expression. */
    public SchemaRegex(List<String> alternatives) {
        List<Term> terms = new ArrayList<>();
        for (String alternative : alternatives) {
            terms.add(RegexParser.parse(alternative, sets));
        }
        term = Term.choice(terms);
    }

    /** Tells whether an alternative matches the whole text. */
    public boolean matches(String text) {
        Automaton known = automaton;
        if (known == null) {
            known = new Automaton(term, sets);
            automaton = known;
        }
        return known.matches(text);
    }
}
