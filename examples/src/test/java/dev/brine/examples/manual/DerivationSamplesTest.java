package dev.brine.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.Shape;
import dev.brine.xml.generic.TypeToken;
import dev.brine.xml.generic.Xml;
import dev.brine.xml.generic.XmlAlias;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlInline;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlText;
import dev.brine.xml.generic.XmlValue;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.OpenEnum;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.render.XmlRenderer;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The samples of docs/derivation.md. */
class DerivationSamplesTest {
    record Book(
            @XmlAttribute String isbn,
            String title,
            @XmlName("author") List<String> authors) {}

    @Test
    void oneCall() {
        Book book = new Book("0-00", "Salt", List.of("Ann", "Bo"));
        String xml = Xml.toXml(book);
        Book back = Xml.fromXml(xml, Book.class);

        assertEquals("<book isbn=\"0-00\"><title>Salt</title><author>Ann</author><author>Bo</author></book>", xml);
        assertEquals(book, back);
    }

    @Test
    void genericRoot() {
        Pickler<List<Book>> shelf = Deriver.standard()
                .pickler(new TypeToken<List<Book>>() {})
                .strict()
                .withRenderer(XmlRenderer.pretty());

        assertEquals(
                "<list>\n  <item isbn=\"1\">\n    <title>T</title>\n  </item>\n</list>\n",
                shelf.toXml(List.of(new Book("1", "T", List.of()))));
    }

    enum Kind {
        @XmlName("full")
        FULL,
        @XmlName("trailer")
        @XmlAlias("teaser")
        TRAILER
    }

    @XmlName("{urn:cast:2}episode")
    @XmlAlias(namespaces = {"urn:cast:1", ""})
    record Episode(
            @XmlAlias("name") String title,
            OpenEnum<Kind> kind,
            @XmlValue(orElse = "1") int season,
            @XmlValue(codec = "RFC_822") OffsetDateTime pubDate,
            @XmlValue(pattern = "dd.MM.yyyy") Optional<LocalDate> expires,
            @XmlValue(zone = "UTC") List<Instant> played) {}

    @Test
    void otherPeoplesXml() {
        String xml = "<episode><name>Tides</name><kind>teaser</kind><pubDate>9 Mar 31 08:15 EST</pubDate>"
                + "<expires>01.04.2031</expires><played>2031-03-10T07:00:00</played></episode>";
        Episode episode = new Episode(
                "Tides",
                OpenEnum.of(Kind.TRAILER),
                1,
                OffsetDateTime.parse("2031-03-09T08:15-05:00"),
                Optional.of(LocalDate.of(2031, 4, 1)),
                List.of(Instant.parse("2031-03-10T07:00:00Z")));
        assertEquals(episode, Xml.fromXml(xml, Episode.class));
    }

    sealed interface Part {}

    @XmlText
    record Words(String text) implements Part {}

    record Qty(@XmlText int count) implements Part {}

    record Step(@XmlInline List<Part> parts) {}

    @Test
    void mixedContent() {
        Step step = Xml.fromXml("<step>Add <qty>2</qty> eggs</step>", Step.class);

        assertEquals(List.of(new Words("Add "), new Qty(2), new Words(" eggs")), step.parts());
    }

    record Sku(String code) {
        public static final Codec<Sku> XML_CODEC = Codecs.TOKEN.map(Sku::new, Sku::code);
    }

    record Line(@XmlAttribute Sku sku, @XmlText int count) {}

    @Test
    void ownCodec() {
        assertEquals(new Line(new Sku("A 1"), 2), Xml.fromXml("<line sku=' A  1'>2</line>", Line.class));
    }

    @Test
    void shapeProvider() {
        Shape asString = Shape.Wrapper.of(
                TypeToken.of(String.class),
                tag -> Locale.forLanguageTag((String) tag),
                l -> ((Locale) l).toLanguageTag());
        Deriver deriver = Deriver.standard()
                .withShapes(
                        (type, members) -> type.rawType() == Locale.class ? Optional.of(asString) : Optional.empty());

        assertEquals("<locale>en-GB</locale>", deriver.pickler(Locale.class).toXml(Locale.UK));
        assertEquals(Locale.UK, deriver.pickler(Locale.class).read("<locale>en-GB</locale>"));
    }

    record Reading(String place, Pair<Integer, Character> grade) {}

    @Test
    void constructorLayout() {
        Pickler<Reading> pickler = Deriver.constructorLayout().pickler(Reading.class);
        String xml = pickler.toXml(new Reading("café", new Pair<>(7, 'b')));

        assertEquals("""
                <?xml version="1.0" encoding="UTF-8"?>
                <CONSTRUCTOR name="Reading">
                  <ARG-1 selector="place">caf\\233</ARG-1>
                  <ARG-2 selector="grade">
                    <PAIR>
                      <FIRST>7</FIRST>
                      <SECOND>b</SECOND>
                    </PAIR>
                  </ARG-2>
                </CONSTRUCTOR>
                """, xml);
    }
}
