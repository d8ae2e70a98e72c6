package dev.brine.xml.testing.recipe;

import dev.brine.xml.Attribute;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Node;
import dev.brine.xml.pickle.Binary;
import dev.brine.xml.pickle.Rest;
import dev.brine.xml.pickle.time.DateOrDateTime;
import dev.brine.xml.pickle.time.XsDate;
import dev.brine.xml.pickle.time.XsDateTime;
import dev.brine.xml.pickle.time.XsDuration;
import dev.brine.xml.pickle.time.XsPartialDate;
import dev.brine.xml.pickle.time.XsTime;
import dev.brine.xml.testing.choice.Choices;
import dev.brine.xml.testing.choice.Recipe;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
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
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Recipes for the types that derivation does not take apart. */
final class LeafRecipes {
    /** The namespace of the names in a rest. No component has it, so none claims them. */
    private static final String UNCLAIMED = "urn:example:unclaimed";

    private static final Recipe<Byte> BYTE = choices -> (byte) choices.below(256);
    private static final Recipe<String> URI_PART =
            choices -> choices.oneOf(List.of("a", "/b", "/..", "/%20", "/é", "/x&y=z", "/it's"));
    private static final Recipe<Element> UNCLAIMED_ELEMENT =
            choices -> TreeRecipes.ALL.element(choices).withName(unclaimedName(choices));
    private static final Recipe<Attribute> UNCLAIMED_ATTRIBUTE =
            choices -> Attribute.of(unclaimedName(choices), choices.make(TextRecipes.ANY));

    private static final Map<Class<?>, Recipe<?>> BY_TYPE = Map.ofEntries(
            leaf(String.class, StringRecipes.ANY),
            leaf(Character.class, TextRecipes::character),
            leaf(Boolean.class, choices -> choices.onceIn(2)),
            leaf(Byte.class, choices -> (byte) NumberRecipes.signed(choices, Byte.MAX_VALUE)),
            leaf(Short.class, choices -> (short) NumberRecipes.signed(choices, Short.MAX_VALUE)),
            leaf(Integer.class, choices -> (int) NumberRecipes.signed(choices, Integer.MAX_VALUE)),
            leaf(Long.class, choices -> NumberRecipes.signed(choices, Long.MAX_VALUE)),
            leaf(Float.class, NumberRecipes::anyFloat),
            leaf(Double.class, NumberRecipes::anyDouble),
            leaf(BigInteger.class, NumberRecipes::bigInteger),
            leaf(BigDecimal.class, NumberRecipes::bigDecimal),
            leaf(LocalDate.class, TimeRecipes::date),
            leaf(LocalTime.class, TimeRecipes::time),
            leaf(LocalDateTime.class, TimeRecipes::dateTime),
            leaf(OffsetTime.class, choices -> TimeRecipes.time(choices).atOffset(TimeRecipes.offset(choices))),
            leaf(OffsetDateTime.class, choices -> TimeRecipes.dateTime(choices).atOffset(TimeRecipes.offset(choices))),
            leaf(ZonedDateTime.class, choices -> TimeRecipes.dateTime(choices).atZone(TimeRecipes.zone(choices))),
            leaf(Instant.class, choices -> TimeRecipes.dateTime(choices).toInstant(ZoneOffset.UTC)),
            leaf(Year.class, choices -> Year.from(TimeRecipes.date(choices))),
            leaf(YearMonth.class, choices -> YearMonth.from(TimeRecipes.date(choices))),
            leaf(MonthDay.class, choices -> MonthDay.from(TimeRecipes.date(choices))),
            leaf(Duration.class, TimeRecipes::duration),
            leaf(Period.class, TimeRecipes::period),
            leaf(ZoneId.class, TimeRecipes::zone),
            leaf(ZoneOffset.class, TimeRecipes::offset),
            leaf(XsDateTime.class, SchemaTimeRecipes::dateTime),
            leaf(XsDate.class, SchemaTimeRecipes::date),
            leaf(XsTime.class, SchemaTimeRecipes::time),
            leaf(XsDuration.class, SchemaTimeRecipes::duration),
            leaf(DateOrDateTime.class, SchemaTimeRecipes::dateOrDateTime),
            leaf(XsPartialDate.class, SchemaTimeRecipes::partialDate),
            leaf(Binary.class, choices -> Binary.of(bytes(choices, false))),
            leaf(UUID.class, choices -> new UUID(NumberRecipes.bits(choices), NumberRecipes.bits(choices))),
            leaf(URI.class, LeafRecipes::uri),
            leaf(byte[].class, choices -> bytes(choices, false)),
            leaf(Name.class, NameRecipes.ALL::any),
            leaf(Attribute.class, TreeRecipes.ALL::attribute),
            leaf(Node.class, TreeRecipes.ALL::node),
            leaf(Element.class, TreeRecipes.ALL::element),
            leaf(Document.class, TreeRecipes.ALL::document),
            leaf(Rest.class, LeafRecipes::rest));

    private LeafRecipes() {}

    static @Nullable Recipe<?> find(Class<?> type, Place place) {
        Recipe<?> special = switch (place) {
            case ANYWHERE, SPELLED, MIXED -> null;
            case NOT_EMPTY, WORD -> notEmpty(type, place == Place.WORD);
            case UNCLAIMED -> unclaimed(type);
        };
        return special != null ? special : BY_TYPE.get(type);
    }

    private static @Nullable Recipe<?> notEmpty(Class<?> type, boolean word) {
        if (type == String.class) {
            return choices -> {
                String text = choices.make(StringRecipes.ANY);
                String kept = word ? text.replaceAll("[ \t\r\n]", "") : text;
                return kept.isEmpty() ? "a" : kept;
            };
        }
        if (type == Character.class && word) {
            return choices -> (char) Math.max('!', TextRecipes.character(choices));
        }
        if (type == Binary.class) {
            return choices -> Binary.of(bytes(choices, true));
        }
        return type == byte[].class ? choices -> bytes(choices, true) : null;
    }

    private static @Nullable Recipe<?> unclaimed(Class<?> type) {
        if (type == Attribute.class) {
            return UNCLAIMED_ATTRIBUTE;
        }
        return type == Element.class || type == Node.class ? UNCLAIMED_ELEMENT : null;
    }

    private static <T> Map.Entry<Class<?>, Recipe<?>> leaf(Class<T> type, Recipe<T> recipe) {
        return Map.entry(type, Sentinels.among(type, recipe));
    }

    private static byte[] bytes(Choices choices, boolean notEmpty) {
        List<Byte> items = choices.list(BYTE, random -> random.nextInt(random.nextInt(10) == 0 ? 100 : 6));
        int padding = Padding.length(choices, choices.turn(Padding.FORK, random -> Padding.usual(choices, random)));
        byte[] bytes = new byte[Math.max(items.size() + padding, notEmpty ? 1 : 0)];
        for (int i = 0; i < bytes.length; i++) {
            bytes[i] = i < items.size() ? items.get(i) : (byte) i;
        }
        return bytes;
    }

    private static URI uri(Choices choices) {
        return URI.create(choices.oneOf(List.of("a", "urn:a", "https://example.org", "http://[::1]:80/"))
                + String.join("", choices.list(URI_PART))
                + choices.oneOf(List.of("", "?q=1&r=%3C", "#top")));
    }

    private static Name unclaimedName(Choices choices) {
        return Name.of(UNCLAIMED, "unclaimed-" + NameRecipes.ALL.local(choices), "u");
    }

    private static Rest rest(Choices choices) {
        return Rest.of(
                TreeRecipes.distinct(choices.list(UNCLAIMED_ATTRIBUTE), Attribute::name),
                choices.list(UNCLAIMED_ELEMENT));
    }
}
