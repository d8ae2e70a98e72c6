package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import org.jspecify.annotations.Nullable;

/** One text, which stands for one value. */
public final class FixedFormat<T> extends Format<T> {
    public final String spelling;
    private final T constant;

    public FixedFormat(String spelling, T constant) {
        super(XmlException.quote(spelling));
        this.spelling = spelling;
        this.constant = constant;
    }

    @Override
    public T parse(String text, @Nullable ReadContext context) {
        if (!text.equals(spelling)) {
            throw reject(text);
        }
        return constant;
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        return spelling;
    }

    @Override
    public boolean mayBeEmpty() {
        return spelling.isEmpty();
    }
}
