package dev.brine.fuzz;

import dev.brine.xml.Attribute;
import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Event;
import dev.brine.xml.Instruction;
import dev.brine.xml.Namespace;
import dev.brine.xml.Text;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.render.XmlRenderer;
import dev.brine.xml.testing.agreement.Agreement;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What must hold for any bytes given to any parser. */
final class Parsing {
    private static final Pattern NEEDS_A_REFERENCE = Pattern.compile("[\\x01-\\x08\\x0B-\\x1F\\x7F-\\x9F\\u2028]");

    private Parsing() {}

    /** The parser with a low bound on entity text, so that reaching the bound takes no time. */
    static XmlParser quick(XmlParser parser) {
        return parser.withLimit(Limit.ENTITY_BYTES, 20_000).withLimit(Limit.ENTITY_RATIO, 1);
    }

    static void check(XmlParser parser, byte[] input) {
        List<List<Integer>> cuts = List.of(List.of(1 + input.length % 3, 1, 1 + input.length % 23));
        Optional<DocumentView> document = Agreement.check(parser, input, cuts);
        if (document.isPresent()) {
            checkViews(document.get());
            checkRecords(parser, input, document.get().root());
            checkRendering(document.get().root().toElement());
        } else {
            Objects.requireNonNull(parser.parsePartial(input));
        }
    }

    /** Views decode lazily, so a fault can wait in any accessor. */
    private static void checkViews(DocumentView document) {
        Stream.concat(Stream.of(document.root()), document.root().descendants().limit(40))
                .forEach(view -> {
                    Element element = view.toElement();
                    same(text(element::text), text(view::text), "the text of a view");
                    same(element.children().size(), view.children().size(), "the children of a view");
                    same(new String(view.outerBytes(), StandardCharsets.UTF_8), view.outer(), "outer text");
                    same(true, view.outer().contains(view.inner()), "whether inner text is in outer text");
                    same(true, view.path().startsWith("/"), "whether a path starts at the root");
                    for (AttributeView attribute : view.attributes()) {
                        same(element.attributeValue(attribute.name()), Optional.of(attribute.value()), "an attribute");
                        Objects.requireNonNull(attribute.rawValue());
                        Objects.requireNonNull(attribute.location());
                    }
                });
    }

    private static void checkRecords(XmlParser parser, byte[] input, ElementView root) {
        // An unresolved entity between records is an error, as it might have held one.
        if (root.document().hasEntityRefs()
                || root.descendants().anyMatch(inner -> inner.name().equals(root.name()))) {
            return;
        }
        try (Stream<ElementView> records = parser.elements(input, name -> !name.equals(root.name()))) {
            same(
                    root.children().stream().map(Parsing::summary).toList(),
                    records.map(Parsing::summary).toList(),
                    "the root's children as a stream of records");
        }
    }

    private static List<Object> summary(ElementView view) {
        return List.of(view.toElement(), view.location(), view.path());
    }

    private static void checkRendering(Element root) {
        if (root.events().anyMatch(Parsing::cannotBeWritten)) {
            return;
        }
        boolean verbatim = root.name().isVerbatim();
        byte[] written = XmlRenderer.compact()
                .withVersion(root.events().anyMatch(Parsing::holdsAControl) ? "1.1" : "1.0")
                .toBytes(root);
        XmlParser parser = XmlParser.standard().withNamespaces(!verbatim);
        same(root, parser.parse(written).root().toElement(), "the tree written and read again");
    }

    /** A comment or an instruction has no references, which a carriage return and the controls of XML 1.1 need. */
    private static boolean cannotBeWritten(Event event) {
        return event instanceof EntityRef
                || (event instanceof Comment comment
                        && NEEDS_A_REFERENCE.matcher(comment.value()).find())
                || (event instanceof Instruction instruction
                        && NEEDS_A_REFERENCE.matcher(instruction.data()).find());
    }

    private static boolean holdsAControl(Event event) {
        Stream<String> values = event instanceof Event.Start start
                ? Stream.concat(
                        start.attributes().stream().map(Attribute::value),
                        start.namespaces().stream().map(Namespace::uri))
                : event instanceof Text text ? Stream.of(text.value()) : Stream.empty();
        return values.flatMapToInt(String::chars).anyMatch(c -> c < ' ' && "\t\n\r".indexOf(c) < 0);
    }

    private static Optional<String> text(Supplier<String> source) {
        try {
            return Optional.of(source.get());
        } catch (XmlException unresolvedEntity) {
            return Optional.empty();
        }
    }

    static void same(Object expected, Object found, String what) {
        if (!Objects.deepEquals(expected, found)) {
            throw new AssertionError(what + ": expected " + expected + ", found " + found);
        }
    }
}
