package dev.brine.fuzz;

import static dev.brine.xml.pickle.Codecs.BOOLEAN;
import static dev.brine.xml.pickle.Codecs.INT;
import static dev.brine.xml.pickle.Codecs.QNAME;
import static dev.brine.xml.pickle.Codecs.STRING;
import static dev.brine.xml.pickle.Picklers.attribute;
import static dev.brine.xml.pickle.Picklers.choiceByAttribute;
import static dev.brine.xml.pickle.Picklers.either;
import static dev.brine.xml.pickle.Picklers.element;
import static dev.brine.xml.pickle.Picklers.firstOf;
import static dev.brine.xml.pickle.Picklers.fixedAttribute;
import static dev.brine.xml.pickle.Picklers.mapOf;
import static dev.brine.xml.pickle.Picklers.mixed;
import static dev.brine.xml.pickle.Picklers.pair;
import static dev.brine.xml.pickle.Picklers.rest;
import static dev.brine.xml.pickle.Picklers.text;
import static dev.brine.xml.pickle.Picklers.variant;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.XmlResult;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import java.util.List;
import java.util.stream.Stream;

/** The input is a document, which each pickler must refuse with a location, or read as a value that round-trips. */
public final class PicklerTarget {
    private static final XmlParser PARSER = Parsing.quick(XmlParser.standard());

    static final List<Pickler<?>> PICKLERS = List.of(
            Deriver.standard().pickler(Depot.Yard.class),
            Deriver.standard().pickler(Depot.Ledger.class).strict(),
            Deriver.standard().withXsiTypes().pickler(Depot.Ledger.class),
            Deriver.constructorLayout().pickler(Depot.Ledger.class),
            step(),
            probe().inNamespace("urn:probe").matchingLocalNames());

    private PicklerTarget() {}

    /** Jazzer's entry point. */
    public static void fuzzerTestOneInput(byte[] input) {
        if (PARSER.tryParse(input) instanceof XmlResult.Success<DocumentView> parsed) {
            for (Pickler<?> pickler : PICKLERS) {
                check(pickler, parsed.value(), input);
            }
        }
    }

    private static <T> void check(Pickler<T> pickler, DocumentView document, byte[] input) {
        T value;
        try {
            value = pickler.read(document);
        } catch (XmlException refusal) {
            if (refusal.location().isEmpty() || refusal.path().isEmpty()) {
                throw new AssertionError("an error does not say where", refusal);
            }
            return;
        }
        try (Stream<T> records = pickler.withParser(PARSER).readAll(input)) {
            Parsing.same(List.of(value), records.toList(), "the value read as a stream of records");
        }
        // What a DTD supplied cannot always be written without it.
        if (document.doctype().isEmpty()) {
            Parsing.same(value, pickler.read(document.toDocument()), "the value read from a tree");
            Parsing.same(value, pickler.read(pickler.toBytes(value)), "the value written and read again");
        }
    }

    private static Pickler<?> step() {
        Pickler<List<Object>> parts = mixed(
                Picklers.<Object, String>variant(String.class, text(STRING)),
                variant(Integer.class, element("qty", INT)),
                variant(Name.class, element("ref", QNAME)));
        return element("step", parts.with(fixedAttribute("v", "1")));
    }

    private static Pickler<?> probe() {
        Pickler<Object> reading = firstOf(
                Picklers.<Object, Integer>variant(Integer.class, element("reading", INT)),
                variant(String.class, element("reading", STRING)));
        Pickler<Object> setting = choiceByAttribute(
                "is",
                Picklers.<Object, Boolean>variant(Boolean.class, text(BOOLEAN)).tagged("flag"),
                Picklers.<Object, Integer>variant(Integer.class, attribute("n", INT))
                        .tagged("count"));
        return element(
                "probe",
                pair(
                        pair(reading.list(), mapOf("set", attribute("key", STRING), setting)),
                        pair(
                                element("run", element("n", INT).nillable().listUntilFailure())
                                        .optional(),
                                pair(either(element("on", INT), element("off", STRING)), rest()))));
    }
}
