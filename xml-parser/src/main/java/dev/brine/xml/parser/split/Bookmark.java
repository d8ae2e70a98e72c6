package dev.brine.xml.parser.split;

import dev.brine.xml.Location;
import dev.brine.xml.parser.path.Ancestor;
import dev.brine.xml.parser.path.PathStep;
import dev.brine.xml.parser.scan.Pilot;
import dev.brine.xml.parser.scan.StreamScanner;
import dev.brine.xml.parser.scan.Token;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * A place between elements that the scan in order has come to. Another scanner gets there by reading only the tokens
 * that still matter, so neither namespaces nor a DTD need to travel.
 *
 * @param prolog the XML declaration and the DOCTYPE, as far as there are any
 * @param roots how many roots of each name have started
 * @param open the open elements, outermost first
 */
public record Bookmark(List<Location> prolog, List<Ancestor.Count> roots, List<Opened> open, Location place)
        implements Serializable {
    /** An open element: its start tag, its position among its siblings, and the children that it has had. */
    public record Opened(Location tag, long position, List<Ancestor.Count> children) implements Serializable {}

    /** Notes where a scanner stands, with {@code depth} elements open. */
    public static Bookmark of(Pilot pilot, List<Location> prolog, Ancestor innermost, int depth) {
        Deque<Opened> open = new ArrayDeque<>();
        Ancestor ancestor = innermost;
        for (int level = depth - 1; ancestor.step != null; level--) {
            open.push(new Opened(pilot.locationOfOpen(level), ancestor.step.position(), ancestor.counts(null)));
            ancestor = ancestor.parent();
        }
        return new Bookmark(List.copyOf(prolog), ancestor.counts(null), List.copyOf(open), pilot.location());
    }

    /** Has a new scanner read a prolog. */
    public static void readProlog(StreamScanner scanner, List<Location> prolog) {
        for (Location token : prolog) {
            int found = readAt(scanner, token);
            require(found == Token.DECLARATION || found == Token.DOCTYPE);
        }
    }

    /** Brings a new scanner here, and returns the innermost open element. */
    public Ancestor resume(StreamScanner scanner) {
        readProlog(scanner, prolog);
        Ancestor innermost = new Ancestor(null, null);
        innermost.add(roots);
        for (Opened element : open) {
            require(readAt(scanner, element.tag()) == Token.START);
            PathStep step = new PathStep(
                    innermost.step, scanner.scan.symbols.names()[scanner.scan.lastName()], element.position());
            innermost = new Ancestor(innermost, step);
            innermost.add(element.children());
        }
        Pilot pilot = new Pilot(scanner);
        if (open.isEmpty()) {
            pilot.startAfterRoot();
        }
        pilot.moveTo(place);
        return innermost;
    }

    private static int readAt(StreamScanner scanner, Location token) {
        new Pilot(scanner).moveTo(token);
        int found = scanner.next();
        require(scanner.scan.window.offset() + scanner.scan.tokenStart == token.offset());
        return found;
    }

    private static void require(boolean isUnchanged) {
        if (!isUnchanged) {
            throw new UncheckedIOException(new IOException("the input has changed since it was split"));
        }
    }
}
