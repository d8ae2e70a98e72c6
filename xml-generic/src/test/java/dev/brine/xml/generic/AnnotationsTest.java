package dev.brine.xml.generic;

import static dev.brine.xml.generic.Checks.NIL;
import static dev.brine.xml.generic.Checks.assertBindingError;
import static dev.brine.xml.generic.Checks.assertLayout;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class AnnotationsTest {
    @Test
    void attributesMayBeOptionalOrLists() {
        record Tag(
                @XmlAttribute @XmlName("xml:lang") String language,
                @XmlAttribute Optional<String> title,
                @XmlAttribute List<Integer> sizes,
                @XmlAttribute Optional<Set<String>> flags,
                @XmlName("title") String heading) {}
        assertLayout(
                "<tag xml:lang='en' title='' sizes='1 2' flags=''><title>h</title></tag>",
                new Tag("en", Optional.of(""), List.of(1, 2), Optional.of(Set.of()), "h"));
        assertLayout(
                "<tag xml:lang='en'><title/></tag>", new Tag("en", Optional.empty(), List.of(), Optional.empty(), ""));
        assertBindingError(
                () -> Xml.fromXml("<tag xml:lang='' flags='a a'><title/></tag>", Tag.class), "@flags", "repeated");
    }

    record Note(@XmlText @Nullable String text) {}

    @Test
    void absentTextIsNil() {
        assertLayout("<note " + NIL + "/>", new Note(null));
        assertLayout("<note/>", new Note(""));
    }

    @Test
    void blankTextOfANumberIsAbsent() {
        record Level(@XmlText Optional<Integer> value) {}
        assertEquals(new Level(Optional.empty()), Xml.fromXml("<level> </level>", Level.class));
        assertLayout("<level " + NIL + "/>", new Level(Optional.empty()));
    }

    @Test
    void nilTextIsKeptApartFromAnAbsentRecord() {
        record Notes(@Nullable Note one, List<@Nullable Note> many) {}
        assertLayout(
                "<notes><one " + NIL + "/><many " + NIL + "/><many><value " + NIL + "/></many></notes>",
                new Notes(new Note(null), Arrays.asList(null, new Note(null))));
    }

    @Test
    void aRecordCanBeText() {
        @XmlText
        record Email(String address) {}
        record Mail(@XmlAttribute Email from, List<Email> to, Map<Email, Boolean> read) {}
        Email me = new Email("me");
        assertLayout(
                "<mail from='me'><to>me</to><read key='me'>true</read></mail>",
                new Mail(me, List.of(me), Map.of(me, true)));
    }

    @Test
    void itemsAreNamedInsideAWrapper() {
        record Route(
                @XmlItems("stop") @XmlName("via") List<String> stops,
                @XmlItems("fare") Map<String, Integer> fares,
                @XmlItems("day") Optional<SortedSet<Integer>> days) {}
        assertLayout("<route><via/><fares/></route>", new Route(List.of(), Map.of(), Optional.empty()));
        assertLayout(
                "<route><via><stop>a</stop></via><fares><fare key='x'>2</fare></fares><days><day>1</day></days></route>",
                new Route(List.of("a"), Map.of("x", 2), Optional.of(new TreeSet<>(Set.of(1)))));
    }

    record Audit(@XmlAttribute String by, String when) {}

    sealed interface Filter {}

    record Not(@XmlInline Filter filter) implements Filter {}

    record Any() implements Filter {}

    @Test
    void inlineDropsTheComponentsElement() {
        record Query(
                @XmlInline Optional<Audit> audit,
                @XmlInline Filter filter,
                @XmlInline List<Note> notes) {}
        assertLayout(
                "<query by='me'><when>now</when><not><not><any/></not></not><note>a</note><note>b</note></query>",
                new Query(
                        Optional.of(new Audit("me", "now")),
                        new Not(new Not(new Any())),
                        List.of(new Note("a"), new Note("b"))));
        assertLayout("<query><any/></query>", new Query(Optional.empty(), new Any(), List.of()));
    }

    @Test
    void restComesInParts() {
        record Open(
                int id,
                @XmlRest List<Attribute> attributes,
                @XmlRest List<Element> elements) {}
        record Nodes(int id, @XmlRest List<Node> nodes) {}
        assertLayout(
                "<open a='1'><id>2</id><b/></open>",
                new Open(2, List.of(Attribute.of("a", "1")), List.of(Element.of("b"))));
        assertLayout("<nodes><id>2</id><!--c--></nodes>", new Nodes(2, List.of(Comment.of("c"))));
    }

    record Plain(String a) {}

    @XmlName("{urn:other}")
    record Other(String b) {}

    @XmlName("{urn:main}top")
    record Top(
            @XmlAttribute String id,
            Plain plain,
            Other other,
            @XmlName("{}bare") Plain outside) {}

    @Test
    void aTypesNamespaceIsInheritedUntilAnotherIsSet() {
        assertLayout(
                "<top xmlns='urn:main' id='i'><plain><a>1</a></plain><other><b xmlns='urn:other'>2</b></other>"
                        + "<bare xmlns=''><a>3</a></bare></top>",
                new Top("i", new Plain("1"), new Other("2"), new Plain("3")));
    }

    @XmlName("{urn:pets}")
    sealed interface Pet {}

    record Cat(String name, List<Pet> friends) implements Pet {}

    @XmlName("hound")
    record Dog() implements Pet {}

    @Test
    void casesInheritTheNamespaceOfTheirSealedType() {
        Cat cat = new Cat("c", List.of(new Dog()));
        String xml = "<cat xmlns='urn:pets'><name>c</name><friends><hound/></friends></cat>";
        assertLayout(xml, cat);
        assertLayout(xml, cat, TypeToken.of(Pet.class));
    }

    @XmlName("{urn:a}a")
    record InA(@Nullable Chain chain) {}

    record Chain(
            @Nullable Chain next,
            @XmlName("{urn:b}") @Nullable Chain away) {}

    @Test
    void aRecursiveTypeFollowsTheNamespaceItStandsIn() {
        Chain end = new Chain(null, null);
        assertLayout(
                "<a xmlns='urn:a'><chain><next/><away xmlns='urn:b'><next/></away></chain></a>",
                new InA(new Chain(end, new Chain(end, null))));
    }
}
