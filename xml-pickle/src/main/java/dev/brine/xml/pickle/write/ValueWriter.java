package dev.brine.xml.pickle.write;

import dev.brine.xml.pickle.text.Unfit;
import org.jspecify.annotations.Nullable;

/**
 * Writes a value into the open element, or throws {@link Unfit} if it would not read back.
 *
 * <p>A start tag takes nothing once content has begun, yet fields come in any order. So there are two passes, and a
 * writer is asked for its share of the start tag, for its content, or, where the order allows, for both at once.
 */
interface ValueWriter {
    int START_TAG = 1;
    int CONTENT = 2;
    int BOTH = START_TAG | CONTENT;

    /** Returns the passes in which this writer has work. It is asked in no other. */
    default int passes() {
        return CONTENT;
    }

    /** Does the work of the passes in {@code now}. */
    void write(@Nullable Object value, Writing writing, int now);

    /** Does as {@link #write}, if there is any work in these passes. */
    default void writeIfDue(@Nullable Object value, Writing writing, int now) {
        if ((now & passes()) != 0) {
            write(value, writing, now);
        }
    }

    /** Tells whether {@code now} includes this writer's first pass, which is where it makes its checks. */
    default boolean isFirst(int now) {
        return (now & Integer.lowestOneBit(passes())) != 0;
    }
}
