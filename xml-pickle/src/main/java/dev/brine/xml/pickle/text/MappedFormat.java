package dev.brine.xml.pickle.text;

import dev.brine.xml.XmlException;
import java.time.ZoneId;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Another format, seen through a user's pair of functions. */
public final class MappedFormat<T, U> extends Format<U> {
    private final Format<T> base;
    private final Function<? super T, ? extends @Nullable U> to;
    private final Function<? super U, ? extends @Nullable T> from;

    /** {@code to} rejects a value by returning null or by throwing. */
    public MappedFormat(
            String expected,
            Format<T> base,
            Function<? super T, ? extends @Nullable U> to,
            Function<? super U, ? extends @Nullable T> from) {
        super(expected);
        this.base = base;
        this.to = to;
        this.from = from;
    }

    /** Returns the format whose functions see text with no white space at its ends. */
    public static <U> Format<U> trimmed(
            String expected, Function<String, ? extends U> parse, Function<? super U, String> print) {
        return new MappedFormat<String, U>(
                expected, StringFormats.ANY, text -> parse.apply(Blanks.trim(text)), value -> {
                    String text = print.apply(value);
                    if (text != null && !Blanks.trim(text).equals(text)) {
                        throw Unfit.because("the white space at the ends of " + XmlException.quote(text)
                                + " would be lost in reading");
                    }
                    return text;
                });
    }

    @Override
    public U parse(String text, @Nullable ReadContext context) {
        return convert(base.parse(text, context), text);
    }

    @Override
    public @Nullable U parseIfFit(String text, @Nullable ReadContext context) {
        T plain = base.parseIfFit(text, context);
        try {
            return plain == null ? null : convert(plain, text);
        } catch (Unfit unfit) {
            if (unfit.isPastLimit()) {
                throw unfit;
            }
            return null;
        }
    }

    private U convert(T plain, String text) {
        U value;
        try {
            value = to.apply(plain);
        } catch (Exception e) {
            throw Unfit.from(e, Unfit.contrast(expected(), text) + ": ");
        }
        if (value == null) {
            throw reject(text);
        }
        return value;
    }

    @Override
    public String print(U value, @Nullable WriteContext context) {
        T plain;
        try {
            plain = from.apply(value);
        } catch (Exception e) {
            throw Unfit.from(e);
        }
        if (plain == null) {
            throw Unfit.because("a codec's function returned null for " + Unfit.show(value));
        }
        return base.print(plain, context);
    }

    @Override
    public Format<U> assumingZone(ZoneId zone) {
        return new MappedFormat<T, U>(expected(), base.assumingZone(zone), to, from);
    }

    @Override
    public boolean mayBeEmpty() {
        return base.mayBeEmpty();
    }

    @Override
    public boolean declaresPrefixes() {
        return base.declaresPrefixes();
    }

    @Override
    public Format<?> wrapped() {
        return base;
    }
}
