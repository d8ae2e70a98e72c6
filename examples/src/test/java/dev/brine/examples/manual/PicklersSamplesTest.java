package dev.brine.examples.manual;

import static dev.brine.xml.pickle.Codecs.*;
import static dev.brine.xml.pickle.Picklers.*;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.Field;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.pickle.Rest;
import dev.brine.xml.pickle.Skipped;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The samples of docs/picklers.md. */
class PicklersSamplesTest {
    record Book(String isbn, String title, List<String> authors, Optional<Integer> year) {}

    record Point(int x, int y) {}

    sealed interface Shape {}

    record Disc(int r) implements Shape {}

    record Square(int side) implements Shape {}

    record Folder(String name, List<Folder> folders) {}

    record Order(int id, Rest rest) {}

    @Test
    void aFirstPickler() {
        Pickler<Book> book = element(
                "book",
                fields(
                        Book::new,
                        attribute("isbn", STRING).from(Book::isbn),
                        element("title", STRING).from(Book::title),
                        element("author", STRING).list().from(Book::authors),
                        element("year", INT).optional().from(Book::year)));

        Book value = book.read("<book isbn='0-00'><author>Ann</author><title>Salt</title></book>");
        String text = book.toXml(value);
        assertEquals(new Book("0-00", "Salt", List.of("Ann"), Optional.empty()), value);
        assertEquals("<book isbn=\"0-00\"><title>Salt</title><author>Ann</author></book>", text);

        InputStream in = new ByteArrayInputStream(("<all>" + text + text + "</all>").getBytes(StandardCharsets.UTF_8));
        List<String> titles;
        try (Stream<Book> all = book.readAll(in)) {
            titles = all.map(Book::title).toList();
        }
        assertEquals(List.of("Salt", "Salt"), titles);

        List<Skipped> skipped = new ArrayList<>();
        book.reportingSkipped(skipped::add).read("<book isbn='0-00'><title>Salt</title><Author>Ann</Author></book>");
        assertEquals(
                "1:38: /book/Author: skipped <Author>: expected <author>, but this differs in case",
                skipped.get(0).toString());
    }

    @Test
    void anyNumberOfFields() {
        Field<Point, Integer> x = attribute("x", INT).from(Point::x);
        Field<Point, Integer> y = attribute("y", INT).from(Point::y);
        Pickler<Point> point = Picklers.<Point>fields().and(x).and(y).build(v -> new Point(v.get(x), v.get(y)));
        assertEquals("<p x=\"1\" y=\"2\"/>", element("p", point).toXml(new Point(1, 2)));
    }

    @Test
    void collections() {
        var stops = element("stops", element("stop", STRING).list()).orElse(List.of());
        var rooms = mapOf("room", attribute("name", STRING), text(INT));
        var properties = mapOf(anyElement(text(STRING)));
        var dict = mapOf(pair(element("key", STRING), element("integer", INT)));
        assertEquals(List.of(), element("r", stops).read("<r/>"));
        assertEquals(Map.of("a", 1), element("r", rooms).read("<r><room name='a'>1</room></r>"));
        assertEquals(Map.of(Name.of("a"), "1"), element("r", properties).read("<r><a>1</a></r>"));
        assertEquals(Map.of("a", 1), element("r", dict).read("<r><key>a</key><integer>1</integer></r>"));
    }

    @Test
    void choices() {
        Pickler<Disc> disc = attribute("r", INT).map(Disc::new, Disc::r);
        Pickler<Square> square = attribute("side", INT).map(Square::new, Square::side);

        Pickler<Shape> byName =
                choice(variant(Disc.class, element("disc", disc)), variant(Square.class, element("square", square)));
        Pickler<Shape> byKind = choiceByAttribute(
                "kind",
                variant(Disc.class, disc).tagged("round"),
                variant(Square.class, square).tagged("boxy"));
        assertEquals("<disc r=\"2\"/>", byName.toXml(new Disc(2)));
        assertEquals("<shape kind=\"round\" r=\"2\"/>", element("shape", byKind).toXml(new Disc(2)));
    }

    @Test
    void sequences() {
        record Range(int from, int to) {}

        Pickler<Integer> end = element("end", INT);
        List<Field<Range, ?>> ends = List.of(end.from(Range::from), end.from(Range::to));
        Pickler<Range> range = element("range", sequence(v -> new Range((int) v[0], (int) v[1]), ends));

        assertEquals(new Range(1, 5), range.read("<range><end>1</end><end>5</end></range>"));
    }

    @Test
    void recursion() {
        Pickler<Folder> folder = recursive(self -> element(
                "folder",
                fields(
                        Folder::new,
                        attribute("name", STRING).from(Folder::name),
                        self.list().from(Folder::folders))));
        assertEquals(
                new Folder("a", List.of(new Folder("b", List.of()))),
                folder.read("<folder name='a'><folder name='b'/></folder>"));
    }

    @Test
    void theRest() {
        Pickler<Order> order =
                element("order", fields(Order::new, element("id", INT).from(Order::id), rest().from(Order::rest)));
        String xml = "<order rush=\"1\"><id>5</id><gift>hi</gift></order>";
        assertEquals(xml, order.toXml(order.read(xml)));
    }

    @Test
    void namespaces() {
        var crate = element("crate", pair(attribute("id", STRING), element("slots", INT)));
        String plain = crate.inNamespace("urn:yard").toXml(Pair.of("c1", 3));
        String prefixed = crate.inNamespace("urn:yard", "y").toXml(Pair.of("c1", 3));
        assertEquals("<crate xmlns=\"urn:yard\" id=\"c1\"><slots>3</slots></crate>", plain);
        assertEquals("<y:crate xmlns:y=\"urn:yard\" id=\"c1\"><y:slots>3</y:slots></y:crate>", prefixed);

        var anyCrate = crate.inNamespace("urn:yard:2").withNamespaceVersions("urn:yard:2", "urn:yard:*", "");
        var value = anyCrate.read("<crate xmlns='urn:yard:7' id='c1'><slots>3</slots></crate>");
        String old = anyCrate.withNamespaceVersions("urn:yard:1").toXml(value);
        assertEquals("<crate xmlns=\"urn:yard:1\" id=\"c1\"><slots>3</slots></crate>", old);
    }

    @Test
    void aliases() {
        var colours = element("colour", STRING).withAliases("color").list();
        assertEquals(List.of("a", "b"), element("r", colours).read("<r><color>a</color><colour>b</colour></r>"));
    }
}
