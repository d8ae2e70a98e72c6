package dev.brine.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class EventsTest {
    private static final Event START = Event.Start.of(Name.of("a"), List.of(), List.of());
    private static final Event END = Event.End.of(Name.of("a"));
    private static final Event OPEN = Event.CdataStart.INSTANCE;
    private static final Event CLOSE = Event.CdataEnd.INSTANCE;
    private static final Declaration DECLARATION = Declaration.of("1.0", "UTF-8", null);
    private static final Doctype DOCTYPE = Doctype.of("a", null, "a.dtd", null);

    @Test
    void eventsMakeATreeThatMakesTheSameEvents() {
        List<Event> events = List.of(
                DECLARATION,
                Comment.of("licence"),
                DOCTYPE,
                Instruction.of("style", "x"),
                START,
                Text.of("t"),
                OPEN,
                Text.of("c"),
                CLOSE,
                OPEN,
                CLOSE,
                EntityRef.of("e"),
                START,
                END,
                END,
                Comment.of("after"));
        Document document = builderOf(events).build();
        assertEquals(1, document.doctypePosition());
        assertEquals(events, document.events().toList());
    }

    @Test
    void piecesOfTextAreJoined() {
        List<Event> events =
                List.of(START, Text.of("a"), Text.of("b"), OPEN, Text.of("c"), Text.of("d"), CLOSE, END, Text.of("\n"));
        List<Node> nodes = builderOf(events).build().root().nodes();
        assertEquals(List.of(Text.of("ab"), Text.of("cd")), nodes);
        assertEquals(
                List.of(false, true),
                nodes.stream().map(node -> ((Text) node).isCdata()).toList());
    }

    @Test
    void aPartialTreeClosesWhatIsOpenAndLeavesTheBuilderUsable() {
        assertEquals(Optional.empty(), builderOf(List.of(DOCTYPE)).partial());
        TreeBuilder builder = builderOf(List.of(START, Text.of("x"), START, END, START, Text.of("y")));
        assertEquals(
                "a(\"x\", a(), a(\"y\"))",
                builder.partial().orElseThrow().root().toString());
        List.of(Text.of("z"), END, END).forEach(builder::add);
        assertEquals("a(\"x\", a(), a(\"yz\"))", builder.build().root().toString());
    }

    @Test
    void refusesEventsThatNoDocumentHas() {
        assertRefused("the events hold no root element");
        assertRefused("/a/a[2]: the events end inside an element", START, START, END, START);
        assertRefused("a document can only have one root element", START, END, START);
        assertRefused("no element is open", END);
        assertRefused("/a: expected the end of a, found the end of b", START, Event.End.of(Name.of("b")));
        assertRefused("text cannot stand outside the root", Text.of("x"));
        assertRefused("an entity reference cannot stand outside the root", EntityRef.of("e"));
        assertRefused("the XML declaration must come first", DOCTYPE, DECLARATION);
        assertRefused("a document can only have one DOCTYPE, before the root", DOCTYPE, DOCTYPE);
        assertRefused("/a: a CDATA section can only hold text", START, OPEN, END);
        assertRefused("/a: no CDATA section is open", START, CLOSE);
    }

    @Test
    void documentsDifferByAllButTheirDeclaration() {
        Document bare = Document.of(Element.of("a"));
        assertEquals(bare, bare.withDeclaration(DECLARATION));
        assertNotEquals(bare, bare.withDoctype(DOCTYPE));
        assertNotEquals(bare.withProlog(List.of(Comment.of("c"))), bare.withEpilog(List.of(Comment.of("c"))));
        assertThrows(IllegalArgumentException.class, () -> bare.withProlog(List.of(Text.of("x"))));
    }

    @Test
    void annotationsCanBeChangedMappedAndDropped() {
        Element tree = Element.of("a", Element.of("b", Element.of("c")), Text.of("t"), Element.of("d"));
        Annotated<Integer> numbered = Annotated.of(tree, List.of(1, 2, 3, 4).iterator());
        Annotated<Integer> changed =
                numbered.withChild(1, numbered.children().get(0).withAnnotation(9));
        assertEquals(
                "a(b(c()), \"t\", b(c())) with [#1, #2, #3, #9, #3]",
                changed.map(n -> "#" + n).toString());
        assertEquals(tree, numbered.element());
        assertEquals(
                List.of(2, 3, 4),
                numbered.descendants().map(Annotated::annotation).toList());
        assertEquals(
                List.of(1, 2, 3, 3, 2, 1, 4, 4, 1),
                numbered.events().map(AnnotatedEvent::annotation).toList());
        assertThrows(
                IllegalArgumentException.class,
                () -> Annotated.of(tree, List.of(1).iterator()));
    }

    private static TreeBuilder builderOf(List<Event> events) {
        TreeBuilder builder = TreeBuilder.create();
        events.forEach(builder::add);
        return builder;
    }

    private static void assertRefused(String message, Event... events) {
        XmlException error = assertThrows(
                XmlException.class, () -> builderOf(List.of(events)).build());
        assertEquals(message, error.getMessage());
    }
}
