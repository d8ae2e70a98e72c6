package dev.brine.xml.testing.brine;

import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.anyElement;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.fixedAttribute;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.unit;
import static dev.brine.xml.pickle.Picklers.variantIf;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlInline;
import dev.brine.xml.generic.XmlItems;
import dev.brine.xml.parser.EventType;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Nillable;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Skipped;
import dev.brine.xml.pickle.Unit;
import dev.brine.xml.pickle.Variant;
import dev.brine.xml.render.XmlRenderer;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever depth the parser takes is read and written on a small stack, through every combinator. */
class DepthProperties {
    private static final int DEFAULT_DEPTH = (int) XmlParser.standard().limit(Limit.DEPTH);
    private static final int RAISED_DEPTH = 20_000;
    private static final int STACK_BYTES = 256 * 1024;

    /** Not a record, whose own {@code equals} and {@code hashCode} would recurse. */
    static final class Chain {
        final Optional<Chain> next;

        Chain(Optional<Chain> next) {
            this.next = next;
        }
    }

    /** The combinator that leads from one element to the next. */
    enum Link {
        OPTIONAL,
        NULLABLE,
        NILLABLE_ELEMENT,
        NILLABLE_CONTENT,
        OR_ELSE_OMIT,
        LIST,
        LIST_OF_GROUPS,
        SEQUENCE,
        LIST_OF_SEQUENCES,
        NILLABLE_VALUE,
        LIST_UNTIL_FAILURE,
        SET,
        MAP,
        EITHER,
        CHOICE,
        CHOICE_BY_ATTRIBUTE,
        CHOICE_BY_TYPE,
        FIRST_OF,
        MIXED,
        BESIDE_A_REST,
        TRY_MAP,
        LAZY,
        WITH_OPTIONS
    }

    record ByOptional(Optional<ZoneId> zone, Optional<ByOptional> next) {}

    record ByItems(@XmlItems("item") List<ByItems> next) {}

    record ByMap(Map<String, ByMap> next) {}

    sealed interface ByCase {}

    record More(@XmlInline ByCase next) implements ByCase {}

    record End() implements ByCase {}

    @ParameterizedTest
    @EnumSource
    @Tag("slow")
    void eachCombinator(Link link) throws Throwable {
        checkChain(List.of(link), DEFAULT_DEPTH);
        checkChain(List.of(link), RAISED_DEPTH);
    }

    @Property(seed = "1", tries = 20)
    void combinatorsInTurn(@ForAll @Size(min = 2, max = 5) List<Link> links) throws Throwable {
        checkChain(links, DEFAULT_DEPTH);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Tag("slow")
    void derivedTypes(boolean inConstructorLayout) throws Throwable {
        Deriver deriver = inConstructorLayout ? Deriver.constructorLayout() : Deriver.standard();
        Optional<ZoneId> zone = Optional.of(ZoneId.of("Europe/Paris"));
        for (int limit : List.of(DEFAULT_DEPTH, RAISED_DEPTH)) {
            checkDerived(
                    deriver.pickler(ByOptional.class),
                    new ByOptional(zone, Optional.empty()),
                    next -> new ByOptional(Optional.empty(), Optional.of(next)),
                    limit);
            checkDerived(
                    deriver.pickler(ByItems.class), new ByItems(List.of()), next -> new ByItems(List.of(next)), limit);
            checkDerived(
                    deriver.pickler(ByMap.class), new ByMap(Map.of()), next -> new ByMap(Map.of("k", next)), limit);
            checkDerived(deriver.pickler(ByCase.class), new End(), More::new, limit);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, RAISED_DEPTH})
    void keptTrees(int limit) throws Throwable {
        byte[] xml = nested(limit, "<n>x</n>");
        for (Pickler<?> kept : List.of(anyElement(), Picklers.rest(), Picklers.restElements(), Picklers.anyContent())) {
            onSmallStack(() -> checkDocument(limitedTo(limit, element("n", kept)), xml));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, RAISED_DEPTH})
    void elementsOfAnyName(int limit) throws Throwable {
        Pickler<Chain> named = Picklers.recursive(self -> anyElement(self.optional())
                .map(found -> new Chain(found.second()), chain -> Pair.of(Name.of("n"), chain.next)));

        onSmallStack(() -> checkDocument(limitedTo(limit, element("n", named)), nested(limit, "<n/>")));
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, RAISED_DEPTH})
    void whatIsUnknownAtTheBottomIsReportedOrRefused(int limit) throws Throwable {
        Pickler<Chain> pickler = limitedTo(limit, chainThrough(List.of(Link.LIST)));
        byte[] xml = nested(limit, "<z/>");
        List<Skipped> report = new ArrayList<>();

        onSmallStack(() -> {
            pickler.reportingSkipped(report::add).read(xml);
            assertEquals(1, report.size());
            assertTrue(report.get(0).path().endsWith("/n/z")
                    && report.get(0).toString().length() < 1000);
            XmlException error =
                    assertThrows(XmlException.class, () -> pickler.strict().read(xml));
            assertEquals(XmlException.Kind.BINDING, error.kind());
        });
    }

    private static byte[] nested(int depth, String innermost) {
        return ("<n>".repeat(depth - 1) + innermost + "</n>".repeat(depth - 1)).getBytes(StandardCharsets.UTF_8);
    }

    private static Pickler<Chain> chainThrough(List<Link> links) {
        return Picklers.recursive(self -> {
            Pickler<Chain> level = self;
            for (Link link : links) {
                level = element("n", content(link, level).map(Chain::new, chain -> chain.next));
            }
            return level;
        });
    }

    private static void checkChain(List<Link> links, int limit) throws Throwable {
        Pickler<Chain> pickler = limitedTo(limit, chainThrough(links));
        IntFunction<Chain> chain =
                depth -> nest(new Chain(Optional.empty()), next -> new Chain(Optional.of(next)), depth);
        onSmallStack(() -> {
            byte[] xml = pickler.toBytes(chain.apply(limit - 1));
            int depth = depthOf(xml);
            assertEquals(limit, depth, links::toString);
            checkDocument(pickler, xml);
            assertThrows(XmlException.class, () -> pickler.toBytes(chain.apply(limit)), links::toString);
        });
    }

    private static <T> void checkDerived(Pickler<T> derived, T end, UnaryOperator<T> wrap, int limit) throws Throwable {
        Pickler<T> pickler = limitedTo(limit, derived);
        int first = depthOf(pickler.toBytes(end));
        int step = depthOf(pickler.toBytes(nest(end, wrap, 3))) - depthOf(pickler.toBytes(nest(end, wrap, 2)));
        T deepest = nest(end, wrap, (limit - first) / step);
        onSmallStack(() -> {
            byte[] xml = pickler.toBytes(deepest);
            assertTrue(depthOf(xml) > limit - step);
            checkDocument(pickler, xml);
        });
    }

    /** Values are compared by their XML, as a record's {@code equals} would overflow. */
    private static <T> void checkDocument(Pickler<T> pickler, byte[] xml) {
        T value = pickler.read(xml);
        assertArrayEquals(xml, pickler.toBytes(value));
        Element tree = pickler.toElement(value);
        List<Skipped> report = new ArrayList<>();
        assertArrayEquals(
                xml, pickler.toBytes(pickler.reportingSkipped(report::add).read(tree)));
        assertEquals(List.of(), report);
        try (Stream<T> records = pickler.strict().readAll(xml)) {
            assertArrayEquals(xml, pickler.toBytes(records.findFirst().orElseThrow()));
        }
    }

    private static Pickler<Optional<Chain>> content(Link link, Pickler<Chain> inner) {
        Pickler<Optional<Chain>> more = inner.map(Optional::of, Optional::orElseThrow);
        Pickler<Optional<Chain>> end = attribute("end", INT).map(zero -> Optional.empty(), none -> 0);
        Variant<Optional<Chain>> ifMore = variantIf(Optional::isPresent, more);
        Variant<Optional<Chain>> ifEnd = variantIf(Optional::isEmpty, end);
        return switch (link) {
            case OPTIONAL -> inner.optional();
            case SEQUENCE ->
                Plans.sequence(inner.optional(), element("n", INT).optional())
                        .map(Pair::first, next -> Pair.of(next, Optional.empty()));
            case LIST_OF_SEQUENCES ->
                Plans.sequence(inner, element("m", INT).list())
                        .map(Pair::first, next -> Pair.of(next, List.of()))
                        .list()
                        .map(
                                items -> items.stream().findFirst(),
                                next -> next.stream().toList());
            case NILLABLE_VALUE ->
                Nillable.pickler(inner)
                        .map(Nillable::value, next -> next.map(Nillable::of).orElse(Nillable.nil()));
            case NULLABLE -> inner.nullable().map(Optional::ofNullable, next -> next.orElse(null));
            case NILLABLE_ELEMENT -> first(inner.nillable().list(), List::copyOf);
            case NILLABLE_CONTENT ->
                inner.with(unit())
                        .with(fixedAttribute("v", "1"))
                        .nillable()
                        .map(Optional::ofNullable, next -> next.orElse(null));
            case OR_ELSE_OMIT -> more.orElseOmit(Optional.empty());
            case LIST -> first(inner.list(), List::copyOf);
            case LIST_OF_GROUPS ->
                first(withKey(inner).map(Pair::second, next -> Pair.of(0, next)).list(), List::copyOf);
            case LIST_UNTIL_FAILURE -> first(inner.listUntilFailure(), List::copyOf);
            case SET -> first(inner.set(), Set::copyOf);
            case MAP ->
                Picklers.mapOf(withKey(inner))
                        .map(
                                map -> Optional.ofNullable(map.get(0)),
                                next -> next.map(chain -> Map.of(0, chain)).orElse(Map.of()));
            case EITHER ->
                Picklers.either(more, end)
                        .map(
                                either -> either.fold(left -> left, right -> right),
                                next -> next.isPresent() ? Either.left(next) : Either.right(next));
            case CHOICE -> Picklers.choice(List.of(ifMore, ifEnd));
            case CHOICE_BY_ATTRIBUTE ->
                Picklers.choiceByAttribute("is", List.of(ifMore.tagged("more"), ifEnd.tagged("end")));
            case CHOICE_BY_TYPE -> Picklers.choiceByType(List.of(ifMore.tagged("more"), ifEnd.tagged("end")));
            case FIRST_OF -> Picklers.firstOf(List.of(ifEnd, ifMore));
            case MIXED ->
                Picklers.mixed(List.of(
                                ifMore,
                                Picklers.<Optional<Chain>>variantIf(
                                        Optional::isEmpty, text(STRING).map(any -> Optional.empty(), none -> "end"))))
                        .map(parts -> parts.get(0), List::of);
            case BESIDE_A_REST ->
                pair(inner.optional(), Picklers.restElements()).map(Pair::first, next -> Pair.of(next, List.of()));
            case TRY_MAP ->
                inner.tryMap("a chain", Optional::of, chain -> chain).optional();
            case LAZY -> Picklers.lazy(() -> inner).optional();
            case WITH_OPTIONS ->
                inner.strict().matchingLocalNames().inNamespace("urn:a").optional();
        };
    }

    private static Pickler<Pair<Integer, Chain>> withKey(Pickler<Chain> inner) {
        return pair(element("key", INT), inner);
    }

    private static <C extends Collection<Chain>> Pickler<Optional<Chain>> first(
            Pickler<C> items, Function<List<Chain>, C> collect) {
        return items.map(
                all -> all.stream().findFirst(),
                next -> collect.apply(next.stream().toList()));
    }

    private static <T> T nest(T end, UnaryOperator<T> wrap, int times) {
        T value = end;
        for (int i = 0; i < times; i++) {
            value = wrap.apply(value);
        }
        return value;
    }

    /** Compact, as indentation grows with the square of the depth. */
    private static <T> Pickler<T> limitedTo(int depth, Pickler<T> pickler) {
        return pickler.withParser(XmlParser.standard().withLimit(Limit.DEPTH, depth))
                .withRenderer(XmlRenderer.compact());
    }

    private static int depthOf(byte[] xml) {
        int depth = 0;
        int deepest = 0;
        try (XmlReader reader =
                XmlParser.standard().withLimit(Limit.DEPTH, 2L * RAISED_DEPTH).reader(xml)) {
            for (EventType event = reader.next(); event != EventType.END_DOCUMENT; event = reader.next()) {
                depth += event == EventType.START_ELEMENT ? 1 : event == EventType.END_ELEMENT ? -1 : 0;
                deepest = Math.max(deepest, depth);
            }
        }
        return deepest;
    }

    private static void onSmallStack(Runnable work) throws Throwable {
        FutureTask<Unit> task = new FutureTask<>(work, Unit.INSTANCE);
        new Thread(null, task, "small stack", STACK_BYTES).start();
        try {
            task.get();
        } catch (ExecutionException e) {
            throw Objects.requireNonNullElse(e.getCause(), e);
        }
    }
}
