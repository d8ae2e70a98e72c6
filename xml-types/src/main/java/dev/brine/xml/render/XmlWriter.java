package dev.brine.xml.render;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Element;
import dev.brine.xml.Event;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.XmlException;
import dev.brine.xml.grammar.CharClasses;
import dev.brine.xml.grammar.WriterFaults;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.output.Indenter;
import dev.brine.xml.output.OutputBuffer;
import dev.brine.xml.output.Sink;
import dev.brine.xml.output.Sinks;
import dev.brine.xml.output.Spelling;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one document, call by call, in constant memory. Get one from an {@link XmlRenderer}.
 *
 * <pre>{@code
 * try (XmlWriter xml = XmlRenderer.pretty().writer(out)) {
 *     xml.startElement("cart").attribute("id", 7).textElement("item", "nuts & bolts").endElement();
 * }
 * }</pre>
 *
 * <p>A call that would make the document ill-formed throws an {@link XmlException} of kind {@code WRITE}, and so does
 * every call after it. A start tag may wait until its content begins, so a bad attribute value can be reported by that
 * later call. Namespaces are declared where names need them. A name given as a string is {@code local} or {@code
 * {uri}local}. A writer is not safe to share between threads.
 *
 * <p>A pretty writer must not indent an element that turns out to hold text, so it holds back the last megabyte of a
 * stream. Text that first appears later than that in its element, or after a {@link #flush()}, is an error unless
 * {@link #keepSpace()} announced it. Trees, strings and arrays have no such limit.
 */
public final class XmlWriter implements AutoCloseable {
    // The states are ints because one is stored for every tag, and storing an enum costs a GC barrier. Their order
    // lets one comparison tell the two common states from the rest, and those inside the root from those outside.
    private static final int CONTENT = 0;
    private static final int PLAIN_TAG = 1; // in a start tag that is already in the buffer
    private static final int GATHERED_TAG = 2; // in a start tag that is written when its content begins
    private static final int HALF_A_PAIR = 3; // after text that ended with a high surrogate
    private static final int CDATA = 4; // between the events that start and end a CDATA section
    private static final int UNSTARTED = 5;
    private static final int PROLOG = 6;
    private static final int EPILOG = 7;
    private static final int FINISHED = 8;
    private static final int FAILED = 9;

    private static final Name XML_SPACE = Name.of("xml:space");

    private final RenderOptions options;
    private final WriterFaults faults = new Stop();
    private final ElementTrail elements = new ElementTrail();
    private final @Nullable Indenter indenter;
    private final OutputBuffer out;
    private final Escaper escaper;
    private final TagWriter tags;
    private final TextWriter textWriter;
    private final NameCache names = new NameCache(faults);

    // Whether the options let the buffer take text, and attributes, in one step.
    private final boolean directText;
    private final boolean directAttributes;

    private int state = UNSTARTED;
    private boolean namespaces;
    private @Nullable MarkupWriter markupWriter;
    private @Nullable XmlException failure;

    XmlWriter(RenderOptions options, Sink sink, int lookahead) {
        Sink lines = Sinks.withLineEnd(sink, options.lineEnd);
        this.options = options;
        this.indenter = options.indent == null ? null : new Indenter(lines, options.indent, lookahead);
        this.out = new OutputBuffer(indenter == null ? lines : indenter, faults);
        this.escaper = new Escaper(out, options.repertoire, options.replacement, faults);
        this.tags = new TagWriter(out, escaper, options, elements, faults);
        this.textWriter = new TextWriter(escaper, options);
        this.directText = options.repertoire.isComplete() && indenter == null && options.cdata == null;
        this.directAttributes = options.repertoire.isComplete() && options.attributeOrder == null;
    }

    /**
     * Writes the XML declaration, which must come first. Only its standalone flag is taken as it is: the version and
     * the encoding are the renderer's.
     */
    public XmlWriter declaration(Declaration declaration) {
        if (state != UNSTARTED) {
            throw misplaced("the XML declaration must come first");
        }
        begin(Objects.requireNonNull(declaration, "declaration"));
        return this;
    }

    /** Writes the document type declaration, after checking its internal subset. It must come before the root. */
    public XmlWriter doctype(Doctype doctype) {
        if (state != UNSTARTED && state != PROLOG) {
            throw misplaced("the DOCTYPE must come before the root element");
        }
        writePending();
        markupWriter().doctype(doctype);
        return afterMarkup();
    }

    /** Starts an element. Its namespaces and attributes follow, then its content. */
    public XmlWriter startElement(String name) {
        return startElement(names.of(name));
    }

    /** Starts an element. Its namespaces and attributes follow, then its content. */
    public XmlWriter startElement(Name name) {
        Spelling spelling = Spelling.of(name);
        if (state > PLAIN_TAG) {
            beforeStartTag(name);
        }
        Spelling plain = tags.plainElement(spelling);
        elements.push(plain == null ? spelling : plain);
        if (indenter != null) {
            indenter.startElement(elements.depth(), out.position());
        }
        if (plain != null) {
            state = PLAIN_TAG;
            tags.startPlain(plain);
        } else {
            state = GATHERED_TAG;
            tags.startGathering(name);
        }
        return this;
    }

    /**
     * Declares a prefix, or the default namespace for the empty prefix, on the element just started. A declaration
     * that is already in force is not repeated.
     */
    public XmlWriter namespace(String prefix, String uri) {
        gather("a namespace declaration");
        tags.namespace(prefix, uri);
        return this;
    }

    /** Declares the immutable list of an element or of its start event. */
    void namespaces(List<Namespace> declarations) {
        gather("a namespace declaration");
        tags.namespaces(declarations);
    }

    /** Adds an attribute to the element just started. */
    public XmlWriter attribute(String name, String value) {
        return attribute(names.of(name), value);
    }

    /** Adds an attribute to the element just started. */
    public XmlWriter attribute(Name name, String value) {
        Objects.requireNonNull(value, "value");
        Spelling spelling = directAttribute(name);
        if (spelling == null) {
            return gatherAttribute(name, value);
        }
        tags.addAttributeName(name);
        if (!out.tryAttribute(spelling, value)) {
            tags.appendAttribute(spelling, value);
        }
        return this;
    }

    /** Adds an attribute whose value is a decimal number. */
    public XmlWriter attribute(String name, long value) {
        return attribute(names.of(name), value);
    }

    /** Adds an attribute whose value is a decimal number. */
    public XmlWriter attribute(Name name, long value) {
        Spelling spelling = directAttribute(name);
        if (spelling == null) {
            return gatherAttribute(name, Long.toString(value));
        }
        tags.addAttributeName(name);
        out.putAttribute(spelling, value);
        return this;
    }

    /** Takes a {@code char} as that character. Without this overload Java would pass it as a number. */
    public XmlWriter attribute(String name, char character) {
        return attribute(name, String.valueOf(character));
    }

    /** Takes a {@code char} as that character. Without this overload Java would pass it as a number. */
    public XmlWriter attribute(Name name, char character) {
        return attribute(name, String.valueOf(character));
    }

    /**
     * Spells a name for use as a value, such as that of {@code xsi:type}. If no prefix in scope fits, it declares one,
     * which it can only do before the current element's content.
     */
    public String qualify(Name name) {
        requireElement("a qualified name");
        if (isInStartTag()) {
            gather("a qualified name");
        }
        return tags.qualify(name, isInStartTag());
    }

    /** Spells {@code local} or {@code {uri}local} as {@link #qualify(Name)} does. */
    public String qualify(String name) {
        return qualify(names.of(name));
    }

    /**
     * Ends the current element's start tag, if it is still open, so that {@link #flush()} sends it: the header of a
     * stream, say. No attribute can follow, and the element gets an end tag even if it stays empty.
     */
    public XmlWriter endStartTag() {
        requireElement("endStartTag");
        if (isInStartTag()) {
            closeStartTag();
        }
        return this;
    }

    /** Has a pretty writer leave the current element and all inside it as they are. A compact writer does anyway. */
    public XmlWriter keepSpace() {
        requireElement("keepSpace");
        if (indenter != null && !indenter.keepSpace(elements.depth())) {
            throw alreadyIndented();
        }
        return this;
    }

    /** Writes text. A surrogate pair may be split over two calls. Outside the root only white space is allowed. */
    public XmlWriter text(String text) {
        if (state > PLAIN_TAG || !directText || !out.tryText(text)) {
            return characters(text, false);
        }
        state = CONTENT;
        return this;
    }

    /** Writes a decimal number as text. */
    public XmlWriter text(long number) {
        if (state > PLAIN_TAG || !directText) {
            return characters(Long.toString(number), false);
        }
        closeStartTag();
        out.putNumber(number);
        return this;
    }

    /** Takes a {@code char} as that character. Without this overload Java would pass it as a number. */
    public XmlWriter text(char character) {
        return text(String.valueOf(character));
    }

    /** Writes text as CDATA, in several sections if one cannot hold it. */
    public XmlWriter cdata(String text) {
        return characters(text, true);
    }

    /** Writes an element that has only this text. */
    public XmlWriter textElement(String name, String text) {
        return textElement(names.of(name), text);
    }

    /** Writes an element that has only this text. */
    public XmlWriter textElement(Name name, String text) {
        Spelling spelling = directLeaf(name);
        if (spelling == null || !out.tryLeaf(spelling, text)) {
            return startElement(name).text(text).endElement();
        }
        return afterLeaf(spelling);
    }

    /** Writes an element that has only this decimal number. */
    public XmlWriter textElement(String name, long number) {
        return textElement(names.of(name), number);
    }

    /** Writes an element that has only this decimal number. */
    public XmlWriter textElement(Name name, long number) {
        Spelling spelling = directLeaf(name);
        if (spelling == null) {
            return startElement(name).text(number).endElement();
        }
        out.putLeaf(spelling, number);
        return afterLeaf(spelling);
    }

    /** Takes a {@code char} as that character. Without this overload Java would pass it as a number. */
    public XmlWriter textElement(String name, char character) {
        return textElement(name, String.valueOf(character));
    }

    /** Takes a {@code char} as that character. Without this overload Java would pass it as a number. */
    public XmlWriter textElement(Name name, char character) {
        return textElement(name, String.valueOf(character));
    }

    /** Writes a comment. */
    public XmlWriter comment(String text) {
        beforeMarkup(text).comment(text);
        return afterMarkup();
    }

    /** Writes a processing instruction. The data may be empty. */
    public XmlWriter instruction(String target, String data) {
        Objects.requireNonNull(target, "target");
        beforeMarkup(data).instruction(target, data);
        return afterMarkup();
    }

    /**
     * Writes a reference to an entity. The DOCTYPE must declare it, as external or as text without markup, or have
     * external parts that could.
     */
    public XmlWriter entityRef(String name) {
        keepSpace();
        writePending();
        markupWriter().entityReference(name);
        return afterMarkup();
    }

    /** Ends the current element. By default, one without content becomes {@code <name/>}. */
    public XmlWriter endElement() {
        boolean empty = isInStartTag();
        if (state > PLAIN_TAG) {
            requireElement("an end tag");
            writePending();
        }
        if (indenter != null && !indenter.endElement(elements.depth(), out.position())) {
            throw alreadyIndented();
        }
        tags.writeEnd(empty);
        elements.pop();
        state = CONTENT;
        if (elements.depth() == 0) {
            state = EPILOG;
            endTopLevelLine();
        }
        return this;
    }

    /** Writes a node and everything in it. */
    public XmlWriter node(Node node) {
        if (node instanceof Element element) {
            TreeWriter.write(element, this, indenter != null);
            return this;
        }
        return event((Event) node);
    }

    /** Writes an event. */
    public XmlWriter event(Event event) {
        TreeWriter.write(event, this);
        return this;
    }

    /** Returns how many elements are open. */
    public int depth() {
        return elements.depth();
    }

    /** Returns the current element's path, such as {@code /cart/line[2]}, or the empty string outside the root. */
    public String path() {
        return elements.path();
    }

    /** Returns, for the caller to throw, an error of kind {@code WRITE} at the current path. */
    public XmlException error(String reason, @Nullable Throwable cause) {
        return XmlException.of(XmlException.Kind.WRITE, reason, null, null, path(), cause);
    }

    /**
     * Sends what is written so far to the destination. A start tag that can still take attributes waits; {@link
     * #endStartTag()} lets it go.
     */
    public void flush() {
        if (state == FAILED) {
            throw stopped();
        }
        if (state != FINISHED) {
            out.flush();
        }
    }

    /**
     * Ends the document and flushes the destination, which stays open. Finishing twice does no harm.
     *
     * @throws XmlException if there is no root element, if an element is still open, or after any earlier fault
     */
    public void finish() {
        if (state == EPILOG) {
            state = FINISHED;
            out.finish();
        } else if (state != FINISHED) {
            throw misplaced(depth() == 0 ? "the document has no root element" : "this element was never ended");
        }
    }

    /** Does as {@link #finish()}, but does not report a fault a second time. */
    @Override
    public void close() {
        if (state != FAILED) {
            finish();
        }
    }

    private static boolean isXmlSpace(Name name) {
        return name.equals(XML_SPACE) || name.local().equals("xml:space");
    }

    private boolean isInStartTag() {
        return state == PLAIN_TAG || state == GATHERED_TAG;
    }

    /** Returns the spelling of an attribute that can go straight into the buffer, or null. */
    private @Nullable Spelling directAttribute(Name name) {
        Spelling spelling = Spelling.of(name);
        // A pretty writer has to see xml:space, so it gathers every attribute with a prefix.
        boolean direct = state == PLAIN_TAG && directAttributes && (indenter == null || spelling.isPlainAttribute());
        return direct ? tags.plainAttribute(spelling) : null;
    }

    /** Returns the spelling of an element that can go straight into the buffer with its text, or null. */
    private @Nullable Spelling directLeaf(Name name) {
        Spelling spelling = Spelling.of(name);
        return state <= PLAIN_TAG && directText ? tags.plainElement(spelling) : null;
    }

    private XmlWriter afterLeaf(Spelling name) {
        elements.addLeaf(name);
        state = CONTENT;
        return this;
    }

    /** Makes the open start tag a gathered one, or refuses {@code what} if no start tag is open. */
    private void gather(String what) {
        if (state == PLAIN_TAG) {
            tags.takeBack();
            state = GATHERED_TAG;
        } else if (state != GATHERED_TAG) {
            throw misplaced(what + " must follow the start of its element, before any content");
        }
    }

    private XmlWriter gatherAttribute(Name name, String value) {
        gather("an attribute");
        tags.gatherAttribute(name, value);
        return indenter != null && value.equals("preserve") && isXmlSpace(name) ? keepSpace() : this;
    }

    private void closeStartTag() {
        if (state == GATHERED_TAG) {
            tags.writeGathered();
        }
        out.release();
        state = CONTENT;
    }

    /** Prepares for a start tag in any state but the two common ones. Before the root, that decides on namespaces. */
    private void beforeStartTag(Name name) {
        writePending();
        if (state == EPILOG) {
            throw faults.refuse("a document can only have one root element, found a second: " + name);
        }
        if (state == PROLOG) {
            namespaces = options.namespaces && !name.isVerbatim();
            if (namespaces && markupWriter != null) {
                markupWriter.checkForNamespaces();
            }
            tags.beforeRoot(namespaces, markupWriter != null && markupWriter.mayDefaultNamespaces());
        }
    }

    /** Writes whatever is pending, so that markup can follow. Leaves the state CONTENT, PROLOG or EPILOG. */
    private void writePending() {
        switch (state) {
            case PLAIN_TAG, GATHERED_TAG -> closeStartTag();
            case UNSTARTED -> begin(null);
            case HALF_A_PAIR -> {
                textWriter.writeHalfAPair();
                state = CONTENT;
            }
            case CDATA -> throw faults.refuse("a CDATA section can only hold text");
            case FINISHED, FAILED -> throw stopped();
            default -> {}
        }
    }

    private void begin(@Nullable Declaration given) {
        state = PROLOG;
        if (MarkupWriter.needsDeclaration(options, given)) {
            markupWriter().declaration(given, options.repertoire.charset());
            endTopLevelLine();
        }
    }

    private MarkupWriter markupWriter() {
        if (markupWriter == null) {
            markupWriter = new MarkupWriter(out, escaper, options.repertoire.isXml11(), faults);
        }
        return markupWriter;
    }

    private MarkupWriter beforeMarkup(String text) {
        Objects.requireNonNull(text, "text");
        writePending();
        if (indenter != null && state == CONTENT) {
            indenter.startMarkup(elements.depth(), out.position());
        }
        return markupWriter();
    }

    private XmlWriter afterMarkup() {
        if (namespaces) {
            markupWriter().checkForNamespaces();
        }
        if (state != CONTENT) {
            endTopLevelLine();
        }
        return this;
    }

    private void endTopLevelLine() {
        if (indenter != null) {
            out.put('\n');
        }
    }

    /** Writes any text that {@link #text(String)} does not pass straight on. */
    private XmlWriter characters(String text, boolean cdata) {
        if (state >= UNSTARTED) {
            return outsideRoot(text, cdata);
        }
        if (text.isEmpty() && !cdata) {
            return this;
        }
        boolean blank = !cdata && state != CDATA && state != HALF_A_PAIR && CharClasses.isBlank(text);
        if (isInStartTag()) {
            closeStartTag();
        }
        if (blank) {
            if (indenter != null) {
                indenter.startBlank(out.position());
            }
            textWriter.blank(text);
        } else if (state == CDATA) {
            textWriter.continueCdata(text);
        } else {
            keepSpace();
            textWriter.text(elements.current().name(), text, cdata);
            afterText();
        }
        return this;
    }

    private void afterText() {
        state = textWriter.hasHalfAPair() ? HALF_A_PAIR : CONTENT;
    }

    private XmlWriter outsideRoot(String text, boolean cdata) {
        if (cdata || !CharClasses.isBlank(text)) {
            throw misplaced("text cannot stand outside the root element, found " + XmlException.quote(text));
        }
        writePending();
        if (indenter == null) {
            out.put(text.replace("\r\n", "\n").replace('\r', '\n'));
        }
        return this;
    }

    void startCdata() {
        requireElement("a CDATA section");
        keepSpace();
        if (state != HALF_A_PAIR) {
            writePending();
        }
        state = CDATA;
    }

    void endCdata() {
        if (state != CDATA) {
            throw misplaced("no CDATA section is open");
        }
        textWriter.endCdata();
        afterText();
    }

    /** Ends the current element, after checking that it has this name. */
    void endElement(Name name) {
        if (depth() > 0 && !name.equals(elements.current().name())) {
            throw misplaced("expected the end of " + elements.current().name() + ", found the end of " + name);
        }
        endElement();
    }

    private void requireElement(String what) {
        if (state >= UNSTARTED) {
            throw misplaced(what + " needs an open element");
        }
    }

    private XmlException alreadyIndented() {
        return faults.refuse("this element must not be indented, but its start has already been sent with indentation;"
                + " call keepSpace() when it starts");
    }

    /** Refuses a call that comes at the wrong time. If the writer had already stopped, it says that instead. */
    private XmlException misplaced(String reason) {
        return state >= FINISHED ? stopped() : faults.refuse(reason);
    }

    private XmlException stopped() {
        return error(
                state == FINISHED ? "the document is finished" : "the writer stopped at an earlier fault", failure);
    }

    /** Half of a tag may be out when a fault is found, so nothing more can be written. */
    private final class Stop implements WriterFaults {
        @Override
        public XmlException refuse(String reason) {
            abandon();
            failure = XmlException.of(XmlException.Kind.WRITE, reason, null, null, path() + tags.attributeStep(), null);
            return failure;
        }

        @Override
        public void abandon() {
            state = FAILED;
        }
    }
}
