package dev.brine.xml.parser;

import dev.brine.xml.parser.lex.ArraySizes;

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

    /** How many times the input so far they may add, where that is more than {@link #ENTITY_BYTES}. By default 100. */
    ENTITY_RATIO(100),

    /** How much of what they add may be held at once, with the offsets into it. The default is 256 MiB. */
    ENTITY_BYTES_HELD(256 << 20),

    /** The bytes of one tag, comment, instruction, DOCTYPE or record in a stream. The default is 256 MiB. */
    TOKEN_BYTES(256 << 20),

    /** The bytes of a document that is parsed whole. The default is the most there can be, 1 MiB short of 2 GiB. */
    DOCUMENT_BYTES(ArraySizes.HIGHEST_LIMIT),

    /** The digits, and the size of the exponent, of a big number that a pickler reads. The default is 10,000. */
    NUMBER_DIGITS(10_000);

    final long standard;

    Limit(long standard) {
        this.standard = standard;
    }
}
