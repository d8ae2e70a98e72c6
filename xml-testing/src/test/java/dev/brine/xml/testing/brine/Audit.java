package dev.brine.xml.testing.brine;

import dev.brine.xml.Element;
import dev.brine.xml.Location;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Skipped;
import dev.brine.xml.render.XmlRenderer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads one document in every way, and accounts for each of its markers: in the value, in the report or in an error. */
final class Audit<T extends @Nullable Object> {
    enum Outcome {
        ERROR,
        ALL_IN_THE_VALUE,
        ELEMENT_REPORTED,
        ATTRIBUTE_REPORTED,
        TEXT_REPORTED,
        NEAR_MISS,
        ONLY_STRICT_FAILS
    }

    /** What one way of reading gave. The values are kept as they are written, since arrays have no equals. */
    private record Reading(
            List<String> values,
            List<Skipped> report,
            @Nullable XmlException error) {
        boolean hasValuesOf(Reading other) {
            return values.equals(other.values) && (error == null) == (other.error == null);
        }
    }

    private final Plan<T> plan;
    private final Pickler<T> pickler;
    private final Markers markers;
    private final UnaryOperator<List<Skipped>> tamper;
    private final byte[] xml;
    private final ElementView root;
    private final List<Piece> pieces;

    /** {@code tamper} changes each report before it is judged, to show that a wrong one is noticed. */
    Audit(Plan<T> plan, Pickler<T> pickler, Markers markers, UnaryOperator<List<Skipped>> tamper, byte[] xml) {
        this.plan = plan;
        this.pickler = pickler;
        this.markers = markers;
        this.tamper = tamper;
        this.xml = xml;
        this.root = XmlParser.standard().parse(xml).root();
        this.pieces = Piece.allIn(root);
    }

    /** Checks {@code read} on bytes and on a tree, with the report on and off, and strictly. */
    Set<Outcome> checkEveryRead() {
        Reading reading = checkRead();
        require(
                reading.hasValuesOf(attempt(pickler, this::readBytes, List.of())),
                "the report changes the value",
                reading);
        Reading ofTree = reported(pickler, each -> Collections.singletonList(each.read(root.toElement())));
        require(reading.hasValuesOf(ofTree), "a tree reads differently", reading, ofTree);
        if (reading.error() != null) {
            return EnumSet.of(Outcome.ERROR);
        }
        require(
                withoutLocations(reading).equals(withoutLocations(ofTree)),
                "a tree has another report",
                reading,
                ofTree);
        require(ofTree.report().stream().allMatch(each -> each.location().isEmpty()), "a tree has locations", ofTree);
        checkNils(reading);

        Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
        for (Skipped skipped : reading.report()) {
            outcomes.add(Outcome.valueOf(skipped.kind() + "_REPORTED"));
            skipped.nearMiss().ifPresent(hint -> outcomes.add(Outcome.NEAR_MISS));
        }
        if (checkStrict(reading)) {
            outcomes.add(Outcome.ONLY_STRICT_FAILS);
        }
        return outcomes.isEmpty() ? EnumSet.of(Outcome.ALL_IN_THE_VALUE) : outcomes;
    }

    /** Checks only that {@code read} on bytes accounts for everything. */
    void checkOneRead() {
        checkRead();
    }

    /** Checks {@code readAll}, and returns the number of records. */
    int checkReadAll() {
        Reading reading = reported(pickler, this::readAll);
        require(
                reading.hasValuesOf(attempt(pickler, this::readAll, List.of())),
                "readAll's report changes the values",
                reading);
        account(reading, "readAll");
        return reading.values().size();
    }

    private Reading checkRead() {
        Reading reading = reported(pickler, this::readBytes);
        account(reading, "read");
        return reading;
    }

    private void account(Reading reading, String method) {
        if (reading.error() != null) {
            return;
        }
        List<Piece> skipped = locate(reading, method);
        List<String> unexplained = new ArrayList<>();
        reading.values().forEach(value -> unexplained.addAll(markers.in(value)));
        for (Piece piece : pieces) {
            if (!piece.isWithin(skipped) && !isArrayBound(piece)) {
                for (String marker : markers.in(piece.value())) {
                    require(
                            unexplained.remove(marker),
                            method + " lost " + piece.kind() + ": " + piece.path(),
                            reading);
                }
            }
        }
        require(unexplained.isEmpty(), method + " reported what is in the value: " + unexplained, reading);
    }

    /** The piece that each report points at. Between records, an attribute has the location of its tag. */
    private List<Piece> locate(Reading reading, String method) {
        List<Piece> skipped = new ArrayList<>();
        long previous = -1;
        for (Skipped report : reading.report()) {
            require(report.location().isPresent(), method + " reported no location: " + report, reading);
            Location location = report.location().orElseThrow();
            Optional<Piece> found = pieces.stream()
                    .filter(each -> each.kind() == report.kind() && each.name().equals(report.name()))
                    .filter(each -> each.startsAt(location) || (method.equals("readAll") && each.isInTagAt(location)))
                    .findFirst();
            require(found.isPresent(), method + " reported what is not at that location: " + report, reading);
            Piece piece = found.orElseThrow();
            require(piece.path().equals(report.path()), method + " reported a wrong path: " + piece.path(), reading);
            long offset = Math.max(location.offset(), piece.offset());
            require(offset > previous, method + " reported twice or out of order: " + report, reading);
            require(
                    piece.parent() == null || !piece.parent().isWithin(skipped),
                    method + " reported inside a skipped element: " + report,
                    reading);
            require(
                    piece.kind() != Skipped.Kind.TEXT || !piece.value().matches("[ \t\r\n]*"),
                    method + " reported blank text: " + report,
                    reading);
            previous = offset;
            skipped.add(piece);
        }
        return skipped;
    }

    /**
     * No marker can stand for {@code xsi:nil="true"}. It was passed over if the value has no nil, is the same without
     * the attribute, and is not the same without the element.
     */
    private void checkNils(Reading reading) {
        // Content that may be absent as a whole rightly reads the same when it is nil and when it is empty.
        boolean mayBeAbsent = plan.source().matches("(?s).*(optional|nullable|orElse).*");
        if (mayBeAbsent || reading.values().get(0).contains(":nil=")) {
            return;
        }
        List<Piece> skipped = locate(reading, "read");
        Element tree = root.toElement();
        List<Element> elements = Change.selfAndDescendants(tree);
        int index = -1;
        for (Piece piece : pieces) {
            index += piece.kind() == Skipped.Kind.ELEMENT ? 1 : 0;
            if (piece.name().equals(Optional.of(Change.NIL))
                    && piece.value().equals("true")
                    && !piece.isWithin(skipped)) {
                Element nil = elements.get(index);
                boolean attributeCounts = !reading.hasValuesOf(readWith(tree, nil, nil.withoutAttribute(Change.NIL)));
                boolean isAbsent = index > 0 && reading.hasValuesOf(readWith(tree, nil));
                require(attributeCounts || isAbsent, "read ignored a nil: " + piece.path(), reading);
            }
        }
    }

    /** Returns whether strict reading fails. */
    private boolean checkStrict(Reading lax) {
        Reading strict = reported(pickler.strict(), this::readBytes);
        boolean hasUnknown = hasUnknown(lax);
        if (strict.error() != null) {
            boolean mayBeUnknown = lax.report().stream().anyMatch(each -> !isXsiAttribute(each));
            require(mayBeUnknown, "strict fails with nothing reported", lax, strict);
            return true;
        }
        account(strict, "strict");
        require(!hasUnknown(strict), "strict skipped something", strict);
        // Backtracking takes a strict error as a reason to read in another way.
        boolean backtracks = plan.source().matches("(?s).*(firstOf|listUntilFailure).*");
        require(backtracks || (!hasUnknown && strict.hasValuesOf(lax)), "strict reads differently", lax, strict);
        return false;
    }

    private boolean hasUnknown(Reading reading) {
        List<Piece> skipped = locate(reading, "read");
        return IntStream.range(0, skipped.size())
                .anyMatch(i -> isUnknown(skipped.get(i), reading.report().get(i)));
    }

    /** Strict reading knows {@code xsi} attributes, the attributes of nil content, and the items that a set drops. */
    private boolean isUnknown(Piece piece, Skipped report) {
        boolean isOfNilContent = piece.owner().attribute(Change.NIL).isPresent()
                && report.nearMiss().orElse("").contains("nil content");
        return switch (piece.kind()) {
            case TEXT -> true;
            case ATTRIBUTE -> !isXsiAttribute(report) && !isOfNilContent;
            case ELEMENT ->
                !(plan.source().matches("(?s).*(set\\(\\)|with sets).*")
                        && piece.owner().previousSibling().isPresent());
        };
    }

    /** In the constructor layout an array may start at any bound. Only its count is data. */
    private static boolean isArrayBound(Piece piece) {
        return piece.path().endsWith("Bound") && piece.path().matches(".*/ARRAY(\\[\\d+])?/@(lower|upper)Bound");
    }

    private static boolean isXsiAttribute(Skipped skipped) {
        return skipped.kind() == Skipped.Kind.ATTRIBUTE
                && skipped.name().orElseThrow().namespace().equals(Namespace.XSI);
    }

    private Reading readWith(Element tree, Element old, Element... replacement) {
        Element changed = (Element)
                Change.replace(tree, old, gone -> List.of(replacement)).get(0);
        return attempt(pickler, each -> Collections.singletonList(each.read(changed)), List.of());
    }

    private List<T> readBytes(Pickler<T> reader) {
        return Collections.singletonList(reader.read(xml));
    }

    private List<T> readAll(Pickler<T> reader) {
        try (Stream<T> records = reader.readAll(xml)) {
            return records.toList();
        }
    }

    private Reading reported(Pickler<T> reader, Function<Pickler<T>, List<T>> read) {
        List<Skipped> report = new ArrayList<>();
        return attempt(reader.reportingSkipped(report::add), read, report);
    }

    private Reading attempt(Pickler<T> reader, Function<Pickler<T>, List<T>> read, List<Skipped> report) {
        Reading reading;
        try {
            List<T> values = read.apply(reader);
            reading = new Reading(values.stream().map(this::written).toList(), tamper.apply(report), null);
        } catch (XmlException e) {
            reading = new Reading(List.of(), report, e);
            requireOneLine(Objects.requireNonNull(e.getMessage()), reading);
        }
        for (Skipped skipped : report) {
            requireOneLine(skipped.toString(), reading);
        }
        return reading;
    }

    /** Some values that can be read cannot be written, such as a rest that holds a claimed name. */
    private String written(T value) {
        try {
            return pickler.withRenderer(XmlRenderer.compact()).toXml(value);
        } catch (XmlException refusal) {
            return String.valueOf(value);
        }
    }

    private void requireOneLine(String message, Reading reading) {
        require(
                message.length() < 1000 && message.split("\\R", -1).length == 1,
                "not one short line: " + message,
                reading);
    }

    private static List<String> withoutLocations(Reading reading) {
        return reading.report().stream()
                .map(each -> each.kind() + " " + each.name() + " " + each.path() + " " + each.nearMiss())
                .toList();
    }

    private void require(boolean holds, String otherwise, Reading... readings) {
        if (!holds) {
            throw new AssertionError(otherwise + "\n  pickler: " + plan + "\n  input:   "
                    + new String(xml, StandardCharsets.UTF_8) + "\n  gave:    " + List.of(readings));
        }
    }
}
