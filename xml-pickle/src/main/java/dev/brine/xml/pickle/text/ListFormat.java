package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Items with white space between them, as in {@code xs:list}. */
public final class ListFormat<T> extends Format<List<T>> {
    public final Format<T> item;

    public ListFormat(Format<T> item) {
        super("a space-separated list, each item " + item.expected());
        if (item instanceof ListFormat<?>) {
            throw new IllegalArgumentException(
                    "a space-separated list and the lists inside it would use the same separator");
        }
        this.item = item;
    }

    @Override
    public List<T> parse(String text, @Nullable ReadContext context) {
        List<T> values = new ArrayList<>();
        for (String word : Blanks.split(text)) {
            values.add(item.parse(word, context));
        }
        return Collections.unmodifiableList(values);
    }

    @Override
    public String print(List<T> values, @Nullable WriteContext context) {
        StringJoiner text = new StringJoiner(" ");
        for (T value : values) {
            if (value == null) {
                throw Unfit.because("a space-separated list cannot hold null");
            }
            String word = item.print(value, context);
            if (!Blanks.split(word).equals(List.of(word))) {
                throw Unfit.because("an item of a space-separated list cannot be empty or hold white space, found "
                        + XmlException.quote(word));
            }
            text.add(word);
        }
        return text.toString();
    }

    @Override
    public Format<List<T>> assumingZone(ZoneId zone) {
        return new ListFormat<>(item.assumingZone(zone));
    }

    @Override
    public boolean mayBeEmpty() {
        return true;
    }

    @Override
    public boolean declaresPrefixes() {
        return item.declaresPrefixes();
    }
}
