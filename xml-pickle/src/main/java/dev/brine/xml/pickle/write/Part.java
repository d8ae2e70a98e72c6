package dev.brine.xml.pickle.write;

import org.jspecify.annotations.Nullable;

/**
 * Writes a value into the open element.
 *
 * <p>A start tag takes nothing once content has begun, yet fields come in any order. So a part is asked for its share
 * of the start tag, for its content, or, where the order allows, for both at once.
 */
interface Part {
    int START_TAG = 1;
    int CONTENT = 2;
    int BOTH = START_TAG | CONTENT;

    /** A part that is worth a class of its own, and keeps the rules of {@link dev.brine.xml.pickle.jit.Specializer}. */
    interface Hot extends Part {}

    /** Returns the passes in which this part has work. It is asked in no other. */
    default int passes() {
        return CONTENT;
    }

    void write(@Nullable Object value, Writing writing, int passes);

    /** Tells whether writing the value would leave no trace. */
    default boolean isSilent(@Nullable Object value, Writing writing) {
        return false;
    }

    /** Tells whether {@code passes} include the first of this part's, which is where it makes its checks. */
    default boolean isFirst(int passes) {
        return (passes & Integer.lowestOneBit(passes())) != 0;
    }
}
