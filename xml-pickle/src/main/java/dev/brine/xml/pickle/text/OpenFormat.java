package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A format of known words, which keeps any other word as it is. */
public final class OpenFormat<T> extends Format<T> {
    public final Format<T> known;
    private final Function<String, T> ofWord;
    private final Function<T, @Nullable String> wordOf;

    /** {@code wordOf} returns null for a value that {@code known} spells. */
    public OpenFormat(Format<T> known, Function<String, T> ofWord, Function<T, @Nullable String> wordOf) {
        super("a word");
        this.known = known;
        this.ofWord = ofWord;
        this.wordOf = wordOf;
    }

    @Override
    public T parse(String text, @Nullable ReadContext context) {
        try {
            return known.parse(text, context);
        } catch (Unfit unknown) {
            if (Blanks.isBlank(text)) {
                throw unknown;
            }
            return ofWord.apply(Blanks.trim(text));
        }
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        String word = wordOf.apply(value);
        if (word == null) {
            return known.print(value, context);
        } else if (word.isEmpty() || !Blanks.trim(word).equals(word)) {
            throw Unfit.because("the unknown word " + XmlException.quote(word)
                    + " is blank or has white space at an end, so it would not read back");
        }
        T back = parse(word, null);
        if (!back.equals(value)) {
            throw Unfit.because("the unknown word " + XmlException.quote(word) + " would read back as " + back);
        }
        return word;
    }

    @Override
    public boolean mayBeEmpty() {
        return known.mayBeEmpty();
    }

    @Override
    public boolean declaresPrefixes() {
        return known.declaresPrefixes();
    }
}
