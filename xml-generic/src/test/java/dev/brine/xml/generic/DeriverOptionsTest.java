package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.XSI;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static dev.brine.xml.generic.Checks.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeriverOptionsTest {
    private static final Deriver STANDARD = Deriver.standard();

    enum Urgency {
        VERY_HIGH
    }

    record WorkItem(
            @XmlAttribute int itemId,
            Urgency baseURLUrgency,
            @XmlName("keptAsIs") String note) {}

    @Test
    void namingFunctionsLeaveGivenNamesAlone() {
        Deriver deriver = STANDARD.withTypeNames(NameStyle.PASCAL)
                .withComponentNames(NameStyle.SNAKE)
                .withEnumNames(NameStyle.KEBAB);
        assertLayout(
                "<WorkItem item_id='1'><base_url_urgency>very-high</base_url_urgency><keptAsIs/></WorkItem>",
                new WorkItem(1, Urgency.VERY_HIGH, ""),
                deriver.pickler(WorkItem.class));
    }

    @ParameterizedTest
    @CsvSource({
        "firstName, first-name, first_name, FirstName",
        "parseHTTP2Frame, parse-http2-frame, parse_http2_frame, ParseHttp2Frame",
        "URLMap, url-map, url_map, UrlMap",
        "VERY_HIGH, very-high, very_high, VeryHigh",
        "ID, id, id, Id",
        "x, x, x, X",
        "__, __, __, __"
    })
    void stylesSplitWords(String name, String kebab, String snake, String pascal) {
        assertEquals(kebab, NameStyle.KEBAB.apply(name));
        assertEquals(snake, NameStyle.SNAKE.apply(name));
        assertEquals(pascal, NameStyle.PASCAL.apply(name));
    }

    @Test
    void aCodecServesElementsAttributesAndKeys() {
        record Wallet(@XmlAttribute Currency home, List<Currency> seen, Map<Currency, Integer> cash) {}
        Currency euro = Currency.getInstance("EUR");
        Deriver deriver = STANDARD.withCodec(
                Currency.class, Codecs.codec("a currency", Currency::getInstance, Currency::getCurrencyCode));
        assertLayout(
                "<wallet home='EUR'><seen>EUR</seen><cash key='EUR'>5</cash></wallet>",
                new Wallet(euro, List.of(euro), Map.of(euro, 5)),
                deriver.pickler(Wallet.class));
        assertEquals(
                List.of(euro), deriver.codec(new TypeToken<List<Currency>>() {}).decode(" EUR "));
        assertRefused(Wallet.class, "Wallet.home");
    }

    @Test
    void aCodecOfABoxServesThePrimitiveToo() {
        record Switch(boolean on) {}
        Codec<Boolean> yesNo = Codecs.STRING.map("yes"::equals, on -> on ? "yes" : "no");
        assertLayout(
                "<switch><on>yes</on></switch>",
                new Switch(true),
                STANDARD.withCodec(Boolean.class, yesNo).pickler(Switch.class));
    }

    @Test
    void aTokenRegistersOneInstanceOfAGenericType() {
        record Lists(List<Integer> n, List<String> s) {}
        Deriver deriver = STANDARD.withCodec(new TypeToken<List<Integer>>() {}, Codecs.INT.list());
        assertLayout(
                "<lists><n>1 2</n><s>a</s><s>b</s></lists>",
                new Lists(List.of(1, 2), List.of("a", "b")),
                deriver.pickler(Lists.class));
    }

    record Spot(int x) {}

    record Line(Spot from, List<Spot> via) {}

    @Test
    void aRegisteredPicklerFillsTheComponentsElement() {
        Pickler<Spot> content = Picklers.attribute("at", Codecs.INT).map(Spot::new, Spot::x);
        Line line = new Line(new Spot(1), List.of(new Spot(2), new Spot(3)));
        Deriver asContent = STANDARD.withPickler(Spot.class, content);
        assertLayout("<line><from at='1'/><via at='2'/><via at='3'/></line>", line, asContent.pickler(Line.class));
        assertLayout("<spot at='1'/>", new Spot(1), asContent.pickler(Spot.class));

        Deriver asElement = STANDARD.withPickler(Spot.class, Picklers.element("p", content));
        assertLayout(
                "<line><from><p at='1'/></from><via><p at='2'/><p at='3'/></via></line>",
                line,
                asElement.pickler(Line.class));
        assertLayout("<p at='1'/>", new Spot(1), asElement.pickler(Spot.class));
    }

    @Test
    void contentGoesIntoAHandWrittenElement() {
        assertLayout("<here><x>1</x></here>", new Spot(1), Picklers.element("here", STANDARD.content(Spot.class)));
    }

    record Sku(String code) {
        static final Codec<Sku> XML_CODEC = Codecs.STRING.map(Sku::new, Sku::code);
    }

    record Shout(String word) {
        static final Pickler<Shout> XML_PICKLER =
                STANDARD.content(Shout.class).with(Picklers.fixedAttribute("loud", "yes"));
    }

    @Test
    void aTypeCarriesItsOwnPicklerEvenOneThatItDerives() {
        record Ad(@XmlAttribute Sku sku, Shout shout) {}
        assertLayout("<ad sku='s'><shout loud='yes'><word>w</word></shout></ad>", new Ad(new Sku("s"), new Shout("w")));
        assertSame(Shout.XML_PICKLER, STANDARD.content(Shout.class));
    }

    @Test
    void aRegisteredCodecComesBeforeTheTypesOwn() {
        Codec<Sku> hashed = Codecs.STRING.map(text -> new Sku(text.substring(1)), sku -> "#" + sku.code());
        assertLayout(
                "<sku>#s</sku>",
                new Sku("s"),
                STANDARD.withCodec(Sku.class, hashed).pickler(Sku.class));
    }

    record Mistaken(int n) {
        static final Codec<Integer> XML_CODEC = Codecs.INT;
    }

    @Test
    void aCarriedCodecOfAnotherTypeIsRefused() {
        assertRefused(Mistaken.class, "Mistaken.XML_CODEC must be a static Codec<Mistaken>");
    }

    sealed interface Animal {}

    record BigCat(int age, List<Animal> prey) implements Animal {}

    @XmlName("rodent")
    record Mouse() implements Animal {}

    @Test
    void xsiTypeReplacesTheCasesElement() {
        Animal cat = new BigCat(3, List.of(new Mouse()));
        String xml = "<animal " + XSI + " xsi:type='BigCat'><age>3</age><prey xsi:type='rodent'/></animal>";
        assertLayout(xml, cat, STANDARD.withXsiTypes().pickler(Animal.class));
        assertLayout(xml, cat, STANDARD.withXsiTypes(Animal.class).pickler(Animal.class));
        assertLayout(
                "<rodent/>", new Mouse(), STANDARD.withXsiTypes(Either.class).pickler(Animal.class));
    }

    @Test
    void inputNeverNamesAClass() {
        assertBindingError(
                () -> STANDARD.withXsiTypes()
                        .pickler(Animal.class)
                        .read("<animal " + XSI + " xsi:type='java.lang.Thread'/>"),
                "BigCat",
                "rodent");
    }

    @Test
    void nullCanBeWrittenAsNil() {
        record Row(
                @Nullable Integer a,
                Optional<String> b,
                @XmlItems("i") @Nullable List<String> c) {}
        Pickler<Row> pickler = STANDARD.withXsiNil().pickler(Row.class);
        Row empty = new Row(null, Optional.empty(), null);
        assertLayout("<row><a " + NIL + "/><c " + NIL + "/></row>", empty, pickler);
        assertEquals(empty, pickler.read("<row/>"));
        assertEquals(empty, pickler.read("<row><a> </a></row>"));
    }

    @Test
    void picklersAreRemembered() {
        assertSame(STANDARD.pickler(Line.class), STANDARD.pickler(Line.class));
        assertSame(STANDARD.pickler(new TypeToken<List<Spot>>() {}), STANDARD.pickler(new TypeToken<List<Spot>>() {}));
        assertNotSame(STANDARD.pickler(Line.class), STANDARD.withXsiNil().pickler(Line.class));
    }
}
