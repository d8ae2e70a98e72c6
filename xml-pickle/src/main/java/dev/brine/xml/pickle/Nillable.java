package dev.brine.xml.pickle;

import dev.brine.xml.Attribute;
import dev.brine.xml.pickle.description.Xsi;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The value of an element, or the fact that it has {@code xsi:nil="true"}. Unlike the null of {@link
 * Pickler#nillable()}, nil is told apart from an absent element, and keeps its attributes.
 *
 * @param <T> the type of the value
 */
public final class Nillable<T> {
    private final @Nullable T value;
    private final Rest tag;

    /** Whether the element was read with {@code xsi:nil="false"}. That is written again, but is no part of the value. */
    private final boolean saysNotNil;

    private Nillable(@Nullable T value, List<Attribute> attributes, boolean saysNotNil) {
        this.saysNotNil = saysNotNil;
        this.value = value;
        this.tag = attributes.isEmpty() ? Rest.empty() : Rest.of(attributes, List.of());
    }

    /** Returns an element that has a value. */
    public static <T> Nillable<T> of(T value) {
        return new Nillable<>(Objects.requireNonNull(value, "value"), List.of(), false);
    }

    /** Returns a nil element. */
    public static <T> Nillable<T> nil() {
        return nil(List.of());
    }

    /** Returns a nil element that has attributes besides {@code xsi:nil}. */
    public static <T> Nillable<T> nil(List<Attribute> attributes) {
        return new Nillable<>(null, attributes, false);
    }

    /** Returns the pickler of an element's attributes and content, which are {@code content} unless it is nil. */
    public static <T> Pickler<Nillable<T>> pickler(Pickler<T> content) {
        Field<Nillable<T>, T> held = content.from(nillable -> nillable.value().orElseThrow());
        Codec<String> blank = Codecs.TOKEN.tryMap(
                "no content, as xsi:nil is true", text -> Optional.of(text).filter(String::isEmpty), text -> text);
        Pickler<Nillable<T>> absent = Picklers.<List<Attribute>, String, Nillable<T>>fields(
                (attributes, text) -> nil(attributes),
                Picklers.restAttributes().from(Nillable::attributes),
                Picklers.text(blank).from(nillable -> ""));
        Variant<Nillable<T>> nil = Picklers.variantIf(Nillable::isNil, absent);
        Variant<Nillable<T>> notNil = Picklers.variantIf(
                nillable -> nillable.saysNotNil,
                Picklers.<T, Nillable<T>>fields(read -> new Nillable<>(read, List.of(), true), held));
        Variant<Nillable<T>> plain =
                Picklers.variantIf(nillable -> true, Picklers.<T, Nillable<T>>fields(Nillable::of, held));
        return Picklers.choiceByAttribute(
                Xsi.NIL,
                List.of(nil.tagged("true"), nil.tagged("1"), notNil.tagged("false"), notNil.tagged("0"), plain));
    }

    /** Tells whether the element is nil. */
    public boolean isNil() {
        return value == null;
    }

    /** Returns the value, unless the element is nil. */
    public Optional<T> value() {
        return Optional.ofNullable(value);
    }

    /** Returns the attributes of a nil element. Those of another are part of its value. */
    public List<Attribute> attributes() {
        return tag.attributes();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Nillable<?> that && Objects.equals(value, that.value) && tag.equals(that.tag);
    }

    @Override
    public int hashCode() {
        return Objects.hash(value, tag);
    }

    /** Returns the value as it shows itself, or {@code nil} and any attributes. */
    @Override
    public String toString() {
        return value != null ? value.toString() : attributes().isEmpty() ? "nil" : "nil" + attributes();
    }
}
