package dev.brine.xml.parser;

import dev.brine.xml.parser.lex.ArraySizes;
import dev.brine.xml.parser.lex.Limits;
import java.util.Map;

/**
 * What a parser bounds, so that no input can exhaust memory or time. Passing one is an error of kind {@code LIMIT}
 * that names it. Later releases may add constants.
 *
 * @see XmlParser#withLimit
 */
public enum Limit {
    /** How deep elements nest. The default is 1,000. */
    DEPTH(1_000),

    /** The attributes on one element, with namespace declarations and defaults. The default is 10,000. */
    ATTRIBUTES(10_000),

    /** The bytes in one name. The default is 10,000. */
    NAME_BYTES(10_000),

    /**
     * The bytes that declared entities, counted at every level, and attribute defaults may always add. The default is
     * 8 MiB. Beyond it, {@link #ENTITY_RATIO} decides.
     */
    ENTITY_BYTES(8 << 20),

    /**
     * What entities and defaults may add, as a multiple of the input so far, where that is more than {@link
     * #ENTITY_BYTES}. The default is 100.
     */
    ENTITY_RATIO(100),

    /** The bytes from entities and defaults that are in memory at once, with their offsets. The default is 256 MiB. */
    ENTITY_BYTES_HELD(256 << 20),

    /** The bytes of one tag, comment, instruction, DOCTYPE or record in a stream. The default is 256 MiB. */
    TOKEN_BYTES(256 << 20),

    /** The bytes of a document that is parsed whole. The default is the most there can be, 1 MiB short of 2 GiB. */
    DOCUMENT_BYTES(ArraySizes.HIGHEST_LIMIT),

    /** The digits, and the size of the exponent, of a big number that a pickler reads. The default is 10,000. */
    NUMBER_DIGITS(10_000);

    private final long standard;

    Limit(long standard) {
        this.standard = standard;
    }

    /** Returns the limits that the scanner applies, given those that the user has changed. */
    static Limits inForce(Map<Limit, Long> changed) {
        return new Limits(
                DEPTH.capped(changed),
                ATTRIBUTES.capped(changed),
                NAME_BYTES.capped(changed),
                ENTITY_BYTES.value(changed),
                ENTITY_RATIO.value(changed),
                ENTITY_BYTES_HELD.capped(changed),
                TOKEN_BYTES.capped(changed),
                DOCUMENT_BYTES.capped(changed));
    }

    long value(Map<Limit, Long> changed) {
        Long value = changed.get(this);
        return value == null ? standard : value;
    }

    private int capped(Map<Limit, Long> changed) {
        return (int) Math.min(value(changed), ArraySizes.HIGHEST_LIMIT);
    }
}
