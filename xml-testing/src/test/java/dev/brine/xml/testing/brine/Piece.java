package dev.brine.xml.testing.brine;

import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.parser.AttributeView;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.NodeView;
import dev.brine.xml.parser.TextView;
import dev.brine.xml.pickle.Skipped;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Something in a document that a pickler can skip: an element, an attribute, or all the text between two tags.
 *
 * @param value the text or the attribute's value; empty for an element
 * @param starts where it starts; text starts anew at each CDATA section and after each comment
 * @param owner the element itself, or the one that it is in
 */
record Piece(
        Skipped.Kind kind,
        Optional<Name> name,
        String path,
        String value,
        List<Location> starts,
        ElementView owner,
        @Nullable Piece parent) {

    /** All pieces, in document order. */
    static List<Piece> allIn(ElementView root) {
        List<Piece> pieces = new ArrayList<>();
        add(root, null, pieces);
        return pieces;
    }

    long offset() {
        return starts.get(0).offset();
    }

    boolean startsAt(Location location) {
        return starts.stream()
                .anyMatch(start -> start.offset() == location.offset()
                        && start.line() == location.line()
                        && start.column() == location.column());
    }

    boolean isInTagAt(Location location) {
        return kind == Skipped.Kind.ATTRIBUTE && parent != null && parent.startsAt(location);
    }

    /** Whether this is one of those, or lies inside one. */
    boolean isWithin(List<Piece> pieces) {
        return pieces.stream().anyMatch(each -> each.offset() == offset())
                || (parent != null && parent.isWithin(pieces));
    }

    private static void add(ElementView view, @Nullable Piece parent, List<Piece> pieces) {
        String path = view.path();
        Piece element = new Piece(
                Skipped.Kind.ELEMENT, Optional.of(view.name()), path, "", List.of(view.location()), view, parent);
        pieces.add(element);
        for (AttributeView attribute : view.attributes()) {
            pieces.add(new Piece(
                    Skipped.Kind.ATTRIBUTE,
                    Optional.of(attribute.name()),
                    path + "/@" + attribute.name().qualified(),
                    attribute.value(),
                    List.of(attribute.location()),
                    view,
                    element));
        }
        List<TextView> run = new ArrayList<>();
        for (NodeView node : view.contents()) {
            if (node instanceof TextView text) {
                run.add(text);
            } else if (node instanceof ElementView child) {
                endText(run, element, pieces);
                add(child, element, pieces);
            }
        }
        endText(run, element, pieces);
    }

    private static void endText(List<TextView> run, Piece element, List<Piece> pieces) {
        if (!run.isEmpty()) {
            pieces.add(new Piece(
                    Skipped.Kind.TEXT,
                    Optional.empty(),
                    element.path() + "/text()",
                    String.join("", run.stream().map(TextView::value).toList()),
                    run.stream().map(TextView::location).toList(),
                    element.owner(),
                    element));
            run.clear();
        }
    }
}
