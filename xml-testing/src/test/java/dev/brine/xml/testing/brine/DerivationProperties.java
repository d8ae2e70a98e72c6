package dev.brine.xml.testing.brine;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.NameStyle;
import dev.brine.xml.generic.Triple;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlInline;
import dev.brine.xml.generic.XmlItems;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlRest;
import dev.brine.xml.generic.XmlText;
import dev.brine.xml.pickle.Binary;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Rest;
import dev.brine.xml.pickle.Unit;
import dev.brine.xml.pickle.time.XsPartialDate;
import dev.brine.xml.testing.RoundTrip;
import dev.brine.xml.testing.ValueGenerator;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.MonthDay;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayDeque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated values of every kind of derivable type come back, in each layout. */
@SuppressWarnings("ArrayRecordComponent") // Arrays derive, and the check compares them by content.
class DerivationProperties {
    private static final int TRIES = Integer.getInteger("jqwik.tries.default", 200) / 5;

    record Scalars(
            boolean flag,
            char letter,
            byte tiny,
            short small,
            int number,
            long large,
            float single,
            double real,
            BigInteger huge,
            BigDecimal exact,
            String text,
            UUID id,
            URI link,
            Name name,
            byte[] data,
            Binary octets,
            XsPartialDate partOfADate,
            DayOfWeek day) {}

    record Times(
            LocalDate date,
            LocalTime time,
            LocalDateTime dateTime,
            OffsetTime offsetTime,
            OffsetDateTime offsetDateTime,
            ZonedDateTime zoned,
            Instant instant,
            Year year,
            YearMonth month,
            MonthDay day,
            Duration duration,
            Period period,
            ZoneId zone,
            ZoneOffset offset) {}

    record Nested(
            List<List<String>> rows,
            Optional<List<Integer>> maybeList,
            Optional<Optional<String>> twiceMaybe,
            List<@Nullable String> gaps,
            Map<String, Set<Optional<Boolean>>> groups,
            Map<Pair<Integer, String>, @Nullable Unit> byPair,
            Either<String, Triple<Integer, Character, List<String>>> outcome,
            @Nullable String note) {}

    record JdkContainers(
            int[][] grid,
            String[] words,
            SortedSet<Integer> sorted,
            EnumMap<DayOfWeek, Long> week,
            ArrayDeque<String> queue,
            OptionalInt count,
            Map.Entry<String, byte[]> entry) {}

    sealed interface Tree<T> {}

    record Fork<T>(Tree<T> left, List<Tree<T>> others) implements Tree<T> {}

    record Leaf<T>(T value) implements Tree<T> {}

    record Bare<T>() implements Tree<T> {}

    record Forest(
            Tree<String> words,
            Optional<Tree<List<Integer>>> numbers,
            @Nullable Forest next) {}

    @XmlText
    record Sku(String code) {}

    record Weight(
            @XmlAttribute Optional<String> unit,
            @XmlText @Nullable String amount) {}

    record Words(
            @XmlAttribute List<String> tags,
            @XmlText List<Character> letters,
            @XmlRest List<Attribute> other) {}

    @XmlName("{urn:shop}annotated")
    record Annotated(
            @XmlAttribute int id,
            Weight weight,
            Words words,
            @XmlAttribute List<Sku> codes,
            Map<Sku, List<Sku>> substitutes,
            @XmlItems("stop") List<String> route,
            @XmlInline List<Order.Line> lines,
            @XmlRest Rest rest) {}

    sealed interface Phrase {}

    @XmlText
    record Plain(String text) implements Phrase {}

    record Bold(@XmlInline List<Phrase> inside) implements Phrase {}

    record Markup(@XmlInline List<Phrase> phrases) {}

    record Embedded(Element one, List<Element> many) {}

    @ParameterizedTest
    @ValueSource(
            classes = {
                Scalars.class,
                Times.class,
                Nested.class,
                JdkContainers.class,
                Forest.class,
                Annotated.class,
                Markup.class,
                Embedded.class
            })
    void inTheStandardLayout(Class<?> type) {
        check(Deriver.standard(), type);
    }

    @ParameterizedTest
    @ValueSource(classes = {Forest.class, Order.class})
    void withOtherNamesAndXsiTypes(Class<?> type) {
        check(Deriver.standard().withXsiTypes().withComponentNames(NameStyle.KEBAB), type);
    }

    @ParameterizedTest
    @ValueSource(classes = {Scalars.class, Times.class, Nested.class, JdkContainers.class, Forest.class})
    @Tag("slow")
    void inTheConstructorLayout(Class<?> type) {
        check(Deriver.constructorLayout(), type);
    }

    private static <T> void check(Deriver deriver, Class<T> type) {
        RoundTrip.of(deriver.pickler(type))
                .withTries(TRIES)
                .check(ValueGenerator.standard().arbitrary(type));
    }
}
