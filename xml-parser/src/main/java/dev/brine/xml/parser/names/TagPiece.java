package dev.brine.xml.parser.names;

import org.jspecify.annotations.Nullable;

/**
 * The part of a tag that stands before, between or after its attribute values, exactly as it is spelled. The tag
 * {@code <a b="1" c="2"/>} has the pieces {@code <a b="}, {@code c="} with its space, and {@code />}. An end tag is one
 * piece. Documents repeat few pieces, and mostly in the same order.
 */
public final class TagPiece extends KnownBytes {
    /** Stands for no piece. It is too long to match anything, and learns nothing, so all threads can share it. */
    public static final TagPiece NONE = new TagPiece(new byte[LONGEST_FAST + 1], null, null);

    /** The element whose tag this was seen in. It is null only for a piece that never matches. */
    public final @Nullable Symbol element;

    /** The attribute whose opening quote ends the piece, or null if the piece ends its tag. */
    public final @Nullable Symbol attribute;

    // Pieces that have come next. They are only guesses, which the input must confirm.
    private TagPiece next;
    private TagPiece otherNext;

    /** The next piece in the same slot of {@link TagPieces}. */
    @Nullable
    TagPiece inSameSlot;

    TagPiece(byte[] bytes, @Nullable Symbol element, @Nullable Symbol attribute) {
        super(bytes);
        this.element = element;
        this.attribute = attribute;
        // NONE is null only while it is being made itself.
        next = NONE == null ? this : NONE;
        otherNext = next;
    }

    /** Makes a piece that never matches, and only holds guesses. */
    static TagPiece placeholder() {
        return new TagPiece(NONE.bytes, null, null);
    }

    /**
     * Returns the guess that the input confirms at {@code p}, or {@link #NONE}. The processor can run ahead while a
     * guess is confirmed, but would have to wait for a look-up.
     */
    public TagPiece guessAt(byte[] input, int p) {
        TagPiece guess = next;
        if (!guess.hasEndsAt(input, p)) {
            guess = otherNext;
            if (!guess.hasEndsAt(input, p)) {
                return NONE;
            }
        }
        return guess.hasMiddleAt(input, p) ? guess : NONE;
    }

    void learn(TagPiece follower) {
        if (this != NONE) {
            otherNext = next;
            next = follower;
        }
    }
}
