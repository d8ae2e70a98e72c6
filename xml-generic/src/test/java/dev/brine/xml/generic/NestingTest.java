package dev.brine.xml.generic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.generic.model.Untyped;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Unit;
import dev.brine.xml.render.XmlRenderer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Nests the supported types at random, and round-trips random values of each result in every layout. */
class NestingTest {
    private static final Deriver REPEATING = Deriver.standard().withRepeatedOptionalCollections();
    private static final List<Deriver> DERIVERS = List.of(
            Deriver.standard(), Deriver.standard().withXsiTypes().withXsiNil(), Deriver.constructorLayout(), REPEATING);

    record Box<T extends @Nullable Object>(T value) {}

    record Empty() {}

    record Items<T extends @Nullable Object>(T item) {}

    record Labelled<T extends @Nullable Object>(
            @XmlAttribute Optional<String> label, T item) {}

    record Reading(
            @XmlAttribute String key, @XmlText @Nullable Integer level) {}

    sealed interface Tree<T extends @Nullable Object> {}

    record Leaf<T extends @Nullable Object>(T item) implements Tree<T> {}

    record Fork<T extends @Nullable Object>(List<Tree<T>> entry) implements Tree<T> {}

    enum Stub implements Tree<Integer> {
        CUT
    }

    /** A type, with a source of its values. */
    private record Sample(TypeToken<?> type, Supplier<@Nullable Object> values) {}

    private final Random random = new Random(20310309);

    @Test
    void everyNestingRoundTrips() {
        for (int i = 0; i < 200; i++) {
            Sample sample = sample(1 + i % 4);
            for (Deriver deriver : DERIVERS) {
                Pickler<@Nullable Object> pickler =
                        Untyped.pickler(deriver.pickler(sample.type())).strict();
                for (int n = 0; n < 6; n++) {
                    Object value = sample.values().get();
                    String xml = pickler.withRenderer(n % 2 == 0 ? XmlRenderer.compact() : XmlRenderer.pretty())
                            .toXml(value);
                    assertEquals(value, pickler.read(xml), () -> sample.type() + " as " + xml);
                }
            }
        }
    }

    /** The two forms of an optional collection are told apart by a look at the input, which must never go wrong. */
    @Test
    @Tag("slow")
    void anOptionalCollectionOfAnythingReadsInBothForms() {
        for (int i = 0; i < 400; i++) {
            Sample sample = optionalCollection(withComponentsCalledItem(sample(i % 3)));
            Pickler<@Nullable Object> wrapping =
                    Untyped.pickler(Deriver.standard().pickler(sample.type()));
            Pickler<@Nullable Object> repeating = Untyped.pickler(REPEATING.pickler(sample.type()));
            for (int n = 0; n < 10; n++) {
                Object value = sample.values().get();
                String wrapped = wrapping.withRenderer(XmlRenderer.pretty()).toXml(value);
                String repeated = repeating.toXml(value);
                assertEquals(value, repeating.read(wrapped), () -> sample.type() + " as " + wrapped);
                assertEquals(value, wrapping.read(repeated), () -> sample.type() + " as " + repeated);
            }
        }
    }

    private Sample optionalCollection(Sample item) {
        Sample key = leaf();
        Sample collection = random.nextInt(4) == 0
                ? of(Map.class, () -> map(key.values(), item.values()), key, item)
                : of(List.class, () -> several(item.values()), item);
        Sample optional = of(Optional.class, () -> Optional.ofNullable(sometimes(collection.values())), collection);
        return random.nextBoolean()
                ? of(Box.class, () -> new Box<>(optional.values().get()), optional)
                : of(Items.class, () -> new Items<>(optional.values().get()), optional);
    }

    private Sample withComponentsCalledItem(Sample inner) {
        Supplier<Optional<String>> labels = () -> random.nextBoolean() ? Optional.of("") : Optional.empty();
        return switch (random.nextInt(5)) {
            case 0 -> of(Items.class, () -> new Items<>(inner.values().get()), inner);
            case 1 ->
                of(
                        Labelled.class,
                        () -> new Labelled<>(labels.get(), inner.values().get()),
                        inner);
            case 2 -> withComponentsCalledItem(optionalCollection(inner));
            default -> inner;
        };
    }

    private Sample sample(int depth) {
        if (depth == 0) {
            return leaf();
        }
        Sample a = sample(depth - 1);
        Sample b = sample(random.nextInt(depth));
        Supplier<@Nullable Object> first = a.values();
        Supplier<@Nullable Object> second = b.values();
        return switch (random.nextInt(10)) {
            case 0 -> of(List.class, () -> several(first), a);
            case 1 -> of(Set.class, () -> new LinkedHashSet<>(several(first)), a);
            case 2 -> of(Map.class, () -> map(first, second), a, b);
            case 3 -> of(Map.class, () -> map(second, first), b, a);
            case 4 -> of(Optional.class, () -> Optional.ofNullable(sometimes(first)), a);
            case 5 -> new Sample(a.type().withNullable(true), () -> sometimes(first));
            case 6 -> of(Box.class, () -> new Box<>(first.get()), a);
            case 7 ->
                of(
                        Either.class,
                        () -> random.nextBoolean() ? Either.left(first.get()) : Either.right(second.get()),
                        a,
                        b);
            case 8 -> of(ArrayList.class, () -> several(first), a);
            default -> of(Tree.class, () -> tree(a, 2), a);
        };
    }

    private Sample leaf() {
        return switch (random.nextInt(10)) {
            case 0, 1 -> leaf(String.class, "", " ", "a", "<\r\n&");
            case 2 -> leaf(Integer.class, 0, -1);
            case 3 -> leaf(Character.class, ' ', '\n', 'é');
            case 4 -> leaf(Empty.class, new Empty());
            case 5 -> leaf(Unit.class, Unit.INSTANCE);
            case 6 -> leaf(Reading.class, new Reading("", null), new Reading("k", 1));
            case 7 ->
                leaf(Element.class, Element.of("value"), Element.of("{urn:x}item", Element.of("key"), Element.of("b")));
            case 8 -> leaf(Name.class, Name.of("a"), Name.of("{urn:x}b"));
            default -> leaf(OptionalInt.class, OptionalInt.empty(), OptionalInt.of(3));
        };
    }

    private Sample leaf(Class<?> type, Object... values) {
        return of(type, () -> values[random.nextInt(values.length)]);
    }

    private static Sample of(Class<?> raw, Supplier<@Nullable Object> values, Sample... arguments) {
        return new Sample(
                TypeToken.of(raw, Stream.of(arguments).map(Sample::type).toList()), values);
    }

    private @Nullable Object sometimes(Supplier<@Nullable Object> values) {
        return random.nextInt(3) == 0 ? null : values.get();
    }

    private <T extends @Nullable Object> List<T> several(Supplier<T> values) {
        return Stream.generate(values).limit(random.nextInt(3)).collect(Collectors.toCollection(ArrayList::new));
    }

    private Object map(Supplier<@Nullable Object> keys, Supplier<@Nullable Object> values) {
        Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
        several(keys).forEach(key -> map.put(key, values.get()));
        return map;
    }

    @SuppressWarnings("unchecked") // A stub is only made for a tree of integers.
    private Tree<@Nullable Object> tree(Sample item, int depth) {
        if (item.type().rawType() == Integer.class && random.nextBoolean()) {
            return (Tree<@Nullable Object>) (Tree<?>) Stub.CUT;
        }
        boolean fork = depth > 0 && random.nextBoolean();
        return fork
                ? new Fork<>(several(() -> tree(item, depth - 1)))
                : new Leaf<>(item.values().get());
    }
}
