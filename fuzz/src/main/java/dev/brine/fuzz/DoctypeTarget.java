package dev.brine.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.parser.XmlReader;
import dev.brine.xml.render.XmlRenderer;
import java.util.List;
import java.util.Optional;

/** The input is an internal subset. The writer must take it exactly if the parser does, in every kind of document. */
public final class DoctypeTarget {
    private static final List<Boolean> BOTH = List.of(false, true);
    private static final Element REFERRING = Element.of("root", EntityRef.of("e"));

    private DoctypeTarget() {}

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        // The writer refuses a carriage return, which the parser takes but gives back as a line feed.
        check(new String(input, UTF_8).replace('\r', '\n'));
    }

    /** Returns how many of the eight kinds of document can have this subset. */
    static int check(String subset) {
        int accepted = 0;
        for (boolean standalone : BOTH) {
            for (boolean external : BOTH) {
                for (boolean namespaces : BOTH) {
                    accepted += check(subset, standalone, external, namespaces) ? 1 : 0;
                }
            }
        }
        return accepted;
    }

    private static boolean check(String subset, boolean standalone, boolean external, boolean namespaces) {
        Doctype doctype = Doctype.of("root", null, external ? "x" : null, subset);
        Document document = Document.of(Element.of("root"))
                .withDeclaration(Declaration.of("1.0", null, standalone))
                .withDoctype(doctype);
        String prolog = "<?xml version=\"1.0\" standalone=\"" + (standalone ? "yes" : "no") + "\"?><!DOCTYPE root"
                + (external ? " SYSTEM \"x\"" : "") + " [" + subset + "]>";
        XmlParser parser = Parsing.quick(XmlParser.standard()).withNamespaces(namespaces);
        XmlRenderer renderer = XmlRenderer.compact().withNamespaces(namespaces);

        XmlResult<String> written = XmlResult.of(() -> renderer.toXml(document));
        XmlResult<Optional<Doctype>> read = XmlResult.of(() -> readDoctype(parser, prolog + "<root/>"));
        if (passesALimit(read)) {
            return false;
        }
        boolean parses = read.orElse(Optional.empty()).equals(Optional.of(doctype));
        if (parses != written.isSuccess()) {
            throw new AssertionError(prolog + " with namespaces " + namespaces + ": " + read + ", but " + written);
        }
        if (parses) {
            Parsing.same(prolog + "<root/>", written.orElseThrow(), "the document");
            checkReference(document.withRoot(REFERRING), renderer, parser);
        }
        return parses;
    }

    /** Stops before the root, since the writer checks a subset but does not apply its defaults to elements. */
    private static Optional<Doctype> readDoctype(XmlParser parser, String xml) {
        try (XmlReader reader = parser.reader(xml)) {
            reader.next();
            reader.next();
            return Optional.of((Doctype) reader.event());
        }
    }

    /** The writer refuses some references that would parse, but must write none that does not. */
    private static void checkReference(Document document, XmlRenderer renderer, XmlParser parser) {
        XmlResult<String> written = XmlResult.of(() -> renderer.toXml(document));
        boolean defaultsCanFail = document.doctype()
                .flatMap(Doctype::internalSubset)
                .filter(subset -> subset.contains("root"))
                .isPresent();
        if (written.isSuccess() && !defaultsCanFail) {
            XmlResult<?> read = parser.tryParse(written.orElseThrow());
            if (!read.isSuccess() && !passesALimit(read)) {
                throw new AssertionError(written + ", but " + read);
            }
        }
    }

    private static boolean passesALimit(XmlResult<?> result) {
        return result instanceof XmlResult.Failure<?> failure && failure.error().kind() == XmlException.Kind.LIMIT;
    }
}
