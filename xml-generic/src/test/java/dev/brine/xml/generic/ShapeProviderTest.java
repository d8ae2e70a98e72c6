package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static dev.brine.xml.generic.Checks.assertRefused;
import static dev.brine.xml.generic.Checks.assertWriteError;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.brine.xml.generic.access.MemberAccess;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pickler;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The seam for other languages: classes that are no records, defaults and wrappers. */
class ShapeProviderTest {
    /** Holds any one value, so that each test can describe it as a component of another type. */
    record Slot(@Nullable Object value) {}

    record Marks(
            @XmlAttribute int attribute,
            @XmlText int text,
            @XmlItems("i") int items,
            int element) {}

    private static final Slot DEFAULTED = new Slot("the default");

    private static Pickler<Slot> withDefault(String role, TypeToken<?> type) {
        Shape.Product marks = (Shape.Product)
                Deriver.standard().shape(TypeToken.of(Marks.class)).orElseThrow();
        Shape.Component model = marks.components().stream()
                .filter(c -> c.name().equals(role))
                .findFirst()
                .orElseThrow();
        Shape.Component component = Shape.Component.of("v", type, slot -> ((Slot) slot).value())
                .withAnnotations(model.annotations())
                .withDefault();
        Shape shape = Shape.Product.of(
                List.of(component), values -> values[0] == Shape.Product.DEFAULT ? DEFAULTED : new Slot(values[0]));
        return describing(Slot.class, shape).pickler(Slot.class);
    }

    private static Deriver describing(Class<?> raw, Shape shape) {
        return Deriver.standard()
                .withShapes((type, members) -> type.rawType() == raw ? Optional.of(shape) : Optional.empty());
    }

    @ParameterizedTest
    @ValueSource(strings = {"attribute", "text", "element"})
    void anAbsentNumberTakesItsDefault(String role) {
        Pickler<Slot> pickler = withDefault(role, TypeToken.of(int.class));
        assertSame(DEFAULTED, pickler.read("<slot/>"));
        assertEquals(new Slot(3), pickler.read(pickler.toXml(new Slot(3))));
    }

    @Test
    void nullIsKeptApartFromTheDefault() {
        TypeToken<?> nullable = TypeToken.of(String.class).withNullable(true);
        assertLayout("<slot><v " + NIL + "/></slot>", new Slot(null), withDefault("element", nullable));
        assertSame(DEFAULTED, withDefault("element", nullable).read("<slot/>"));
        assertWriteError(
                () -> withDefault("attribute", nullable).toXml(new Slot(null)), "/slot", "v has no value", "default");
    }

    @Test
    void anEmptyCollectionIsKeptApartFromTheDefault() {
        Map<TypeToken<?>, List<Object>> samples = Map.of(
                new TypeToken<List<String>>() {}, List.of(List.of(), List.of("")),
                new TypeToken<SortedSet<String>>() {}, List.of(new TreeSet<>(), new TreeSet<>(Set.of("a"))),
                new TypeToken<Map<String, Integer>>() {}, List.of(Map.of(), Map.of("k", 1)));
        samples.forEach((type, values) -> {
            assertLayout("<slot><v " + NIL + "/></slot>", new Slot(values.get(0)), withDefault("element", type));
            assertLayout("<slot><v/></slot>", new Slot(values.get(0)), withDefault("items", type));
            for (String role : List.of("element", "items")) {
                Pickler<Slot> pickler = withDefault(role, type);
                assertSame(DEFAULTED, pickler.read("<slot/>"));
                assertEquals(new Slot(values.get(1)), pickler.read(pickler.toXml(new Slot(values.get(1)))));
            }
        });
    }

    @Test
    void theMarkOfAnEmptyCollectionStandsAlone() {
        Pickler<Slot> pickler = withDefault("element", new TypeToken<List<String>>() {});
        assertBindingError(() -> pickler.read("<slot><v>a</v><v " + NIL + "/></slot>"), "no items");
        assertWriteError(() -> pickler.toXml(new Slot(Collections.singletonList(null))), "null");
    }

    record Metres(int value) {
        Metres {
            if (value < 0) {
                throw new IllegalArgumentException("negative length");
            }
        }
    }

    @Test
    void aWrapperAddsNoLevel() {
        record Pole(@XmlAttribute Metres height, List<Metres> mark, Map<Metres, Optional<Metres>> sag) {}
        Shape wrapper =
                Shape.Wrapper.of(TypeToken.of(int.class), n -> new Metres((Integer) n), m -> ((Metres) m).value());
        Pickler<Pole> pickler = describing(Metres.class, wrapper).pickler(Pole.class);
        Metres one = new Metres(1);
        assertLayout(
                "<pole height='1'><mark>1</mark><sag key='1'>1</sag></pole>",
                new Pole(one, List.of(one), Map.of(one, Optional.of(one))),
                pickler);
        assertBindingError(() -> pickler.read("<pole height='-1'/>"), "/pole/@height", "negative length");
    }

    @Test
    void aWrapperOfItselfIsRefused() {
        Shape endless =
                Shape.Wrapper.of(TypeToken.of(Slot.class).withNullable(true), Slot::new, s -> ((Slot) s).value());
        assertRefused(() -> describing(Slot.class, endless).pickler(Slot.class), "Slot wraps itself");
    }

    static final class Account {
        static final Account NOBODY = new Account("nobody", 0);

        private final String owner;
        private final long cents;

        private Account(String owner, long cents) {
            this.owner = owner;
            this.cents = cents;
        }

        String owner() {
            return owner;
        }

        static long centsOf(Account account) {
            return account.cents;
        }
    }

    @Test
    void membersReachConstructorsMethodsAndFields() throws ReflectiveOperationException {
        Members members = new Members(new MemberAccess(List.of()));
        Object account = members.factory(Account.class.getDeclaredConstructor(String.class, long.class))
                .apply(new Object[] {"me", 5L});
        assertEquals(
                "me", members.getter(Account.class.getDeclaredMethod("owner")).apply(account));
        assertEquals(
                5L,
                members.getter(Account.class.getDeclaredMethod("centsOf", Account.class))
                        .apply(account));
        assertEquals(5L, members.getter(Account.class.getDeclaredField("cents")).apply(account));
        assertSame(
                Account.NOBODY,
                members.getter(Account.class.getDeclaredField("NOBODY")).apply(null));
        assertRefused(() -> members.factory(Account.class.getDeclaredMethod("owner")), "not static");
    }

    @Test
    void aVarargsRecordTakesItsArrayWhole() {
        @SuppressWarnings("ArrayRecordComponent") // The array is the point.
        record Args(String... arg) {}
        assertArrayEquals(
                new String[] {"a", "b"},
                Xml.fromXml(Xml.toXml(new Args("a", "b")), Args.class).arg());
    }

    @Test
    void aProvidersRefusalGainsTheChain() {
        record Outer(Slot slot) {}
        Deriver deriver = Deriver.standard().withShapes((type, members) -> {
            if (type.rawType() == Slot.class) {
                throw new IllegalArgumentException("no slots");
            }
            return Optional.empty();
        });
        assertRefused(() -> deriver.pickler(Outer.class), "Outer.slot: no slots");
    }

    @Test
    void shapesShowResolvedTypes() {
        Shape.Sum either = (Shape.Sum) Deriver.standard()
                .shape(new TypeToken<Either<@Nullable String, int[]>>() {})
                .orElseThrow();
        assertEquals(
                "[Left<@Nullable String, int[]>, Right<@Nullable String, int[]>]",
                either.cases().toString());
        Shape.Product left =
                (Shape.Product) Deriver.standard().shape(either.cases().get(0)).orElseThrow();
        assertEquals(
                TypeToken.of(String.class).withNullable(true),
                left.components().get(0).type());
        assertEquals(Either.left("a"), left.construct(new Object[] {"a"}));
        assertEquals(Optional.empty(), Deriver.standard().shape(TypeToken.of(String.class)));
        assertEquals(Optional.empty(), Deriver.standard().shape(TypeToken.of(Thread.class)));
    }

    @Test
    <T> void aTokenMustBeFullyKnown() {
        assertRefused(() -> assertNull(new TypeToken<List<T>>() {}), "type variable T");
        assertRefused(() -> TypeToken.of(Map.class, List.of(TypeToken.of(String.class))), "takes 2 type arguments");
        assertEquals(new TypeToken<List<Integer>>() {}, TypeToken.of(List.class, List.of(TypeToken.of(int.class))));
    }
}
