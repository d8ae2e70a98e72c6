package dev.brine.xml.parser;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Document;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Node;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.path.PathStep;
import dev.brine.xml.parser.tape.ContentWalk;
import dev.brine.xml.parser.tape.Scanned;
import dev.brine.xml.parser.tape.Tape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A checked document, held as offsets into its input. Text is decoded and lines are counted only when asked for. A
 * view is immutable and safe to share between threads, as long as nobody changes the array that it was parsed from.
 *
 * <p>An element from {@link XmlParser#elements(java.io.InputStream, String)} is the root of a document of its own.
 */
public final class DocumentView implements XmlView {
    final Scanned scanned;
    final Tape tape;
    final int[] ints;
    final Name[] names;

    /** For an element of a stream, its path there. */
    final @Nullable PathStep rootStep;

    /** Made on first use. */
    volatile @Nullable NodeIndex nodeIndex;

    final XmlParser parser;
    private final @Nullable String sourceName;
    private final ElementView root;

    DocumentView(Scanned scanned, XmlParser parser, @Nullable String sourceName, @Nullable PathStep rootStep) {
        this.scanned = scanned;
        this.tape = scanned.tape();
        this.ints = tape.ints;
        this.names = scanned.names();
        this.parser = parser;
        this.sourceName = sourceName;
        this.rootStep = rootStep;
        this.root = new ElementView(this, scanned.segment(), scanned.root(), null);
    }

    /** Returns the root element. */
    public ElementView root() {
        return root;
    }

    /** Returns the location of the root element. */
    @Override
    public Location location() {
        return root.location();
    }

    /** Returns the XML declaration. */
    public Optional<Declaration> declaration() {
        return Optional.ofNullable(scanned.prolog().declaration());
    }

    /** Returns the DOCTYPE. */
    public Optional<Doctype> doctype() {
        return Optional.ofNullable(scanned.prolog().doctype());
    }

    /** Returns what errors call the input: its path, or the name given to {@link XmlParser#withSourceName}. */
    public Optional<String> sourceName() {
        return Optional.ofNullable(sourceName);
    }

    /** Returns a limit of the parser that read this document. */
    public long limit(Limit limit) {
        return parser.limit(limit);
    }

    /** Tells, in constant time, whether any element holds an {@link EntityRefView}. */
    public boolean hasEntityRefs() {
        return scanned.hasUnresolved();
    }

    /**
     * Returns the document as an immutable tree, which does not refer to the input.
     *
     * @throws XmlException if an attribute value refers to an entity that is not resolved
     */
    public Document toDocument() {
        Document document = Document.of(root.toElement())
                .withDeclaration(scanned.prolog().declaration())
                .withProlog(nodes(0, scanned.root()))
                .withEpilog(nodes(ints[scanned.root() + Tape.NEXT], tape.size));
        Doctype doctype = scanned.prolog().doctype();
        int position =
                Math.min(scanned.prolog().doctypePosition(), document.prolog().size());
        return doctype == null ? document : document.withDoctype(doctype, position);
    }

    /** Returns the root element, with the comments and instructions around it. */
    List<NodeView> contents() {
        List<NodeView> contents = new ArrayList<>();
        for (int entry = 0; entry < tape.size; ) {
            if (entry == scanned.root()) {
                contents.add(root);
                entry = ints[entry + Tape.NEXT];
            } else {
                LeafView.Place place = new LeafView.Place(
                        this, null, contents.size(), ints[entry + Tape.START], ints[entry + Tape.END]);
                contents.add(Contents.leaf(place, outside(entry)));
                entry += Tape.OTHER_SIZE;
            }
        }
        return contents;
    }

    Location locate(int start, int end) {
        return scanned.lines().locate(start, end);
    }

    XmlException unresolvedInContent(String entity, Location location, String path) {
        return error(Dtd.unresolvedInContent(entity, scanned.prolog().unexpanded()), location, path);
    }

    XmlException error(String reason, Location location, String path) {
        return XmlException.of(XmlException.Kind.BINDING, reason, sourceName, location, path, null);
    }

    private List<Node> nodes(int from, int to) {
        List<Node> nodes = new ArrayList<>();
        for (int entry = from; entry < to; entry += Tape.OTHER_SIZE) {
            nodes.add(outside(entry));
        }
        return nodes;
    }

    private Node outside(int entry) {
        byte[] bytes = scanned.segment().bytes;
        return ContentWalk.decode(ints[entry], bytes, ints[entry + Tape.START], ints[entry + Tape.END], true);
    }
}
