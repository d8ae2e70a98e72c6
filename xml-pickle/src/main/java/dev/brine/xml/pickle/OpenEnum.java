package dev.brine.xml.pickle;

import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.OpenFormat;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A constant of an enum, or a word that the enum lacks. Such a word is kept and written back, where the enum alone would
 * be an error.
 *
 * <pre>{@code
 * record Episode(OpenEnum<Kind> kind) {}
 * }</pre>
 *
 * @param <E> the enum
 */
public final class OpenEnum<E extends Enum<E>> {
    private final @Nullable E constant;
    private final @Nullable String word;

    private OpenEnum(@Nullable E constant, @Nullable String word) {
        this.constant = constant;
        this.word = word;
    }

    /** Returns the value that is a constant. */
    public static <E extends Enum<E>> OpenEnum<E> of(E constant) {
        return new OpenEnum<>(Objects.requireNonNull(constant, "constant"), null);
    }

    /**
     * Returns the value that is a word which the enum lacks. Writing it is an {@link XmlException} if it is blank, has
     * white space at an end, or spells a constant after all.
     */
    public static <E extends Enum<E>> OpenEnum<E> ofUnknown(String word) {
        return new OpenEnum<>(null, Objects.requireNonNull(word, "word"));
    }

    /** Returns the codec that spells constants as {@code constants} does, and keeps any other text that is not blank. */
    @SuppressWarnings("unchecked") // it only gives the format its own type back
    public static <E extends Enum<E>> Codec<OpenEnum<E>> codec(Codec<E> constants) {
        Codec<OpenEnum<E>> known =
                constants.map(OpenEnum::of, value -> value.known().orElseThrow());
        Format<OpenEnum<E>> format = (Format<OpenEnum<E>>) (Format<?>) known.erased();
        return new Codec<>(new OpenFormat<>(format, OpenEnum::ofUnknown, value -> value.word));
    }

    /** Returns the constant, unless this is a word that the enum lacks. */
    public Optional<E> known() {
        return Optional.ofNullable(constant);
    }

    /** Returns the word, unless this is a constant. */
    public Optional<String> unknown() {
        return Optional.ofNullable(word);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof OpenEnum<?> that
                && Objects.equals(constant, that.constant)
                && Objects.equals(word, that.word);
    }

    @Override
    public int hashCode() {
        return Objects.hash(constant, word);
    }

    /** Returns the constant as it shows itself, or the word in quotes. */
    @Override
    public String toString() {
        return word == null ? String.valueOf(constant) : XmlException.quote(word);
    }
}
