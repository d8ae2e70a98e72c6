package dev.brine.xml.grammar;

import dev.brine.xml.Doctype;
import dev.brine.xml.XmlException;
import org.jspecify.annotations.Nullable;

/** The rules for one document's comments, instructions, DOCTYPE and entity references. */
public final class MarkupRules {
    final boolean xml11;

    private final WriterFaults faults;
    private final GeneralEntities entities;

    // A name whose colons are wrong if namespaces apply. The root's name decides that, and the prolog comes before it.
    private @Nullable String nameUnfitForNamespaces;

    public MarkupRules(boolean standalone, boolean xml11, WriterFaults faults) {
        this.xml11 = xml11;
        this.faults = faults;
        this.entities = new GeneralEntities(standalone, faults);
    }

    /** {@code Comment ::= '<!--' ((Char - '-') | ('-' (Char - '-')))* '-->'} */
    public void checkComment(String text) {
        if (text.contains("--") || text.endsWith("-")) {
            throw faults.refuse("a comment cannot hold \"--\" or end with \"-\", found " + XmlException.quote(text));
        }
    }

    /** {@code PI ::= '<?' PITarget (S (Char* - (Char* '?>' Char*)))? '?>'} */
    public void checkInstruction(String target, String data) {
        checkName(target, "an instruction's target");
        if (target.equalsIgnoreCase("xml")) {
            throw faults.refuse("the target " + XmlException.quote(target) + " is reserved for the XML declaration");
        }
        if (data.contains("?>")) {
            throw faults.refuse("an instruction cannot hold \"?>\", found " + XmlException.quote(data));
        }
        if (!data.isEmpty() && CharClasses.isSpace(data.charAt(0))) {
            throw faults.refuse("an instruction's data cannot start with white space, which would not read back, found "
                    + XmlException.quote(data));
        }
        noteLocalName(target);
    }

    public void checkEntityReference(String name) {
        checkName(name, "an entity's name");
        noteLocalName(name);
        entities.checkInContent(name);
    }

    /** {@code doctypedecl ::= '<!DOCTYPE' S Name (S ExternalID)? S? ('[' intSubset ']' S?)? '>'} */
    public void checkDoctype(Doctype doctype) {
        checkName(doctype.name(), "a DOCTYPE's name");
        noteQualifiedName(doctype.name());
        doctype.publicId().ifPresent(this::checkPublicId);
        String systemId = doctype.systemId().orElse(null);
        if (systemId == null && doctype.publicId().isPresent()) {
            throw faults.refuse("a DOCTYPE with a public id needs a system id too");
        }
        if (systemId != null && systemId.contains("\"") && systemId.contains("'")) {
            throw faults.refuse("a system id cannot hold both kinds of quote, found " + XmlException.quote(systemId));
        }
        if (systemId != null) {
            entities.noteDeclarationsElsewhere();
        }
        doctype.internalSubset().ifPresent(text -> new SubsetChecker(text, this, entities, faults).check());
    }

    /** Refuses any name seen so far that only a document without namespaces can hold. */
    public void checkForNamespaces() {
        if (nameUnfitForNamespaces != null) {
            throw faults.refuse(
                    "with namespaces on, a colon cannot stand in " + XmlException.quote(nameUnfitForNamespaces));
        }
    }

    void checkPublicId(String id) {
        if (!CharClasses.isPublicId(id)) {
            throw faults.refuse(
                    "a public id can only hold ASCII letters, digits, spaces and -'()+,./:=?;!*#@$_%, found "
                            + XmlException.quote(id));
        }
    }

    /** Notes a name that cannot hold a colon if namespaces apply. */
    void noteLocalName(String name) {
        nameUnfitForNamespaces = name.indexOf(':') < 0 ? nameUnfitForNamespaces : name;
    }

    /** Notes a name that must be {@code local} or {@code prefix:local} if namespaces apply. */
    void noteQualifiedName(String name) {
        nameUnfitForNamespaces = CharClasses.isQualifiedName(name) ? nameUnfitForNamespaces : name;
    }

    private void checkName(String name, String role) {
        if (!CharClasses.isName(name)) {
            throw faults.refuse(XmlException.quote(name) + " is not an XML name, so it cannot be " + role);
        }
    }
}
