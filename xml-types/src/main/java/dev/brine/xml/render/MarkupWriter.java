package dev.brine.xml.render;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.grammar.MarkupRules;
import dev.brine.xml.grammar.WriterFaults;
import dev.brine.xml.output.Escaper;
import dev.brine.xml.output.OutputBuffer;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** Writes declarations, comments, instructions and entity references. It is made on first use. */
final class MarkupWriter {
    private final OutputBuffer out;
    private final Escaper escaper;
    private final WriterFaults faults;
    private final boolean xml11;
    private MarkupRules rules;
    private boolean hasDoctype;
    private boolean mayDefaultNamespaces;

    MarkupWriter(OutputBuffer out, Escaper escaper, boolean xml11, WriterFaults faults) {
        this.out = out;
        this.escaper = escaper;
        this.faults = faults;
        this.xml11 = xml11;
        this.rules = new MarkupRules(false, xml11, faults);
    }

    static boolean needsDeclaration(RenderOptions options, @Nullable Declaration given) {
        return !options.repertoire.charset().equals(UTF_8)
                || options.repertoire.isXml11()
                || (options.declaration == null ? given != null : options.declaration);
    }

    /** Tells whether the DTD may give an element an {@code xmlns} attribute that its tag does not have. */
    boolean mayDefaultNamespaces() {
        return mayDefaultNamespaces;
    }

    void checkForNamespaces() {
        rules.checkForNamespaces();
    }

    // The version and encoding describe this output, whatever the document was read from.
    void declaration(@Nullable Declaration given, Charset charset) {
        out.put(xml11 ? "<?xml version=\"1.1\"" : "<?xml version=\"1.0\"");
        if (given != null && given.version().equals("1.1")) {
            escaper.noteXml11Source();
        }
        if (given == null || given.encoding().isPresent() || !charset.equals(UTF_8)) {
            out.put(" encoding=\"" + charset.name() + "\"");
        }
        if (given != null && given.standalone().isPresent()) {
            boolean standalone = given.standalone().get();
            rules = new MarkupRules(standalone, xml11, faults);
            out.put(standalone ? " standalone=\"yes\"" : " standalone=\"no\"");
        }
        out.put('?', '>');
    }

    void doctype(Doctype doctype) {
        if (hasDoctype) {
            throw faults.refuse("a document can only have one DOCTYPE");
        }
        hasDoctype = true;
        rules.checkDoctype(doctype);
        String declarations = doctype.internalSubset().orElse("");
        mayDefaultNamespaces =
                doctype.systemId().isPresent() || declarations.contains("xmlns") || declarations.contains("%");
        StringBuilder text = new StringBuilder("<!DOCTYPE ").append(doctype.name());
        doctype.systemId().ifPresent(systemId -> {
            char quote = systemId.contains("\"") ? '\'' : '"';
            text.append(doctype.publicId().map(id -> " PUBLIC \"" + id + "\" ").orElse(" SYSTEM "));
            text.append(quote).append(systemId).append(quote);
        });
        doctype.internalSubset()
                .ifPresent(subset -> text.append(" [").append(subset).append(']'));
        literal(text.append('>').toString(), "a DOCTYPE");
    }

    void comment(String text) {
        String legal = escaper.replaceForbidden(text);
        rules.checkComment(legal);
        literal("<!--" + legal + "-->", "a comment");
    }

    void instruction(String target, String data) {
        String legal = escaper.replaceForbidden(data);
        rules.checkInstruction(target, legal);
        literal("<?" + target + (legal.isEmpty() ? "" : " ") + legal + "?>", "an instruction");
    }

    void entityReference(String name) {
        rules.checkEntityReference(name);
        literal("&" + name + ";", "an entity's name");
    }

    private void literal(String markup, String place) {
        escaper.checkLiteral(markup, place);
        out.put(markup);
    }
}
