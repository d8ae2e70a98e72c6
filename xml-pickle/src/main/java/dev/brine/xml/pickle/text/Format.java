package dev.brine.xml.pickle.text;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/** The spelling of one type. Both directions throw {@link Unfit}. */
public abstract class Format<T> {
    private final String expected;

    protected Format(String expected) {
        this.expected = expected;
    }

    /** Says what the text should be, as in "an integer". */
    public final String expected() {
        return expected;
    }

    /** Reads text. Outside a document there is no {@code context}. */
    public abstract T parse(String text, @Nullable ReadContext context);

    /** Does as {@link #parse}, but returns null for text that does not fit. Passing a limit is still an error. */
    public @Nullable T parseIfFit(String text, @Nullable ReadContext context) {
        try {
            return parse(text, context);
        } catch (Unfit unfit) {
            if (unfit.isPastLimit()) {
                throw unfit;
            }
            return null;
        }
    }

    /** Returns the format that spells for this one, if it only wraps another. */
    public @Nullable Format<?> wrapped() {
        return null;
    }

    /** Tells whether {@link #parsePlain} is worth a try. */
    public boolean readsPlain() {
        return false;
    }

    /** Does as {@link #parse} for the usual spellings, straight from ASCII. For any other it returns null. */
    public @Nullable T parsePlain(byte[] text, int length, ReadContext context) {
        return null;
    }

    /** Spells a value. Outside a document there is no {@code context}. */
    public abstract String print(T value, @Nullable WriteContext context);

    /** Tells whether the empty text may be a value. If not, it is certainly none. */
    public boolean mayBeEmpty() {
        return false;
    }

    /** Tells whether printing may declare a prefix, which only a start tag can hold. */
    public boolean declaresPrefixes() {
        return false;
    }

    /** Returns the format that also reads a time with no offset, as one in {@code zone}. */
    public Format<T> assumingZone(ZoneId zone) {
        throw new IllegalArgumentException("the codec for " + expected + " has no use for a zone; assumingZone is for"
                + " INSTANT, OFFSET_DATE_TIME, ZONED_DATE_TIME, RFC_822, RFC_822_INSTANT and temporal(...)");
    }

    protected final Unfit reject(String text) {
        return Unfit.expected(expected, text);
    }

    protected final Unfit reject(String text, String why) {
        return Unfit.because(Unfit.contrast(expected, text) + ": " + why);
    }
}
