package dev.brine.xml.parser.edit;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.edit.WrittenTag.WrittenAttribute;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The changes to the tags of one element. An attribute that is there already is named as the tag spells it. */
public final class TagEdit {
    private final EditedElement element;
    private final DocumentEdits edits;
    private final SourceText source;
    private final WrittenTag tag;
    private final Map<String, WrittenAttribute> written = new HashMap<>();

    private @Nullable String newName;
    private final Map<WrittenAttribute, String> newValues = new HashMap<>();
    private final Map<WrittenAttribute, String> newNames = new HashMap<>();
    private final Set<WrittenAttribute> removed = new HashSet<>();

    /** The escaped values of new attributes and declarations, by their spelling. */
    private final Map<String, String> added = new LinkedHashMap<>();

    /** The names that edits have given to attributes. */
    private final Set<Name> given = new HashSet<>();

    TagEdit(EditedElement element) {
        this.element = element;
        this.edits = element.edits;
        this.source = edits.source;
        this.tag = WrittenTag.at(source, element.bounds.start());
        for (WrittenAttribute attribute : tag.attributes()) {
            written.put(source.text(attribute.nameStart(), attribute.nameEnd()), attribute);
        }
    }

    /** Gives a name like {@code prefix:local} its namespace, unless it is that of a declaration. */
    public Name resolve(Name name) {
        if (!edits.hasNamespaces) {
            return name.prefix().equals("xml") ? Name.verbatim(name.qualified()) : name;
        }
        return prefixDeclaredBy(name) != null ? name : element.scope.resolve(name);
    }

    public @Nullable String prefixDeclaredBy(Name attribute) {
        return edits.hasNamespaces ? TagScope.prefixDeclaredBy(attribute) : null;
    }

    public void rename(Name name) {
        if (newName != null) {
            throw RefusedEdit.overlap("renames this element");
        }
        TagScope declaring = new TagScope(null);
        Name prefixed = edits.prefixed(name, element.name.prefix(), true, element.scope, declaring);
        if (prefixed.namespace().isEmpty() && !element.scope.uriOf("").isEmpty()) {
            throw new RefusedEdit("an element cannot leave the default namespace that its content may rely on");
        }
        addDeclarations(declaring);
        newName = prefixed.qualified();
        element.touch();
    }

    /** With {@code isSame}, the value is the old one, which keeps its spelling. */
    public void setValue(String spelling, String value, boolean isSame) {
        WrittenAttribute attribute = present(spelling);
        if (newValues.containsKey(attribute)) {
            throw RefusedEdit.overlap("sets @" + spelling);
        }
        String old = source.text(attribute.valueStart(), attribute.valueEnd());
        char quote = (char) source.bytes[attribute.valueEnd()];
        newValues.put(attribute, isSame ? old : edits.escapes.value(value, quote));
        element.touch();
    }

    public void add(Name name, String value) {
        String escaped = edits.escapes.value(value, quote());
        added.put(give(name), escaped);
    }

    public void renameAttribute(String spelling, Name name) {
        WrittenAttribute attribute = present(spelling);
        if (newNames.containsKey(attribute)) {
            throw RefusedEdit.overlap("renames @" + spelling);
        }
        newNames.put(attribute, give(name));
    }

    public void remove(String spelling) {
        WrittenAttribute attribute = present(spelling);
        if (newValues.containsKey(attribute) || newNames.containsKey(attribute)) {
            throw RefusedEdit.overlap("changes @" + spelling);
        }
        removed.add(attribute);
        element.touch();
    }

    /** Checks the removal of an attribute that the original does not have. */
    public void requireNotGiven(Name name) {
        if (given.contains(name)) {
            throw RefusedEdit.overlap("adds @" + name.qualified());
        }
    }

    /** Tells whether an attribute of the original has been removed or renamed, which leaves its name free. */
    public boolean hasGivenUp(String spelling) {
        WrittenAttribute attribute = written.get(spelling);
        return removed.contains(attribute) || newNames.containsKey(attribute);
    }

    public void declare(String prefix, String uri) {
        TagScope.checkDeclaration(prefix, uri);
        String spelling = edits.escapes.name(TagScope.declarationName(prefix));
        String before = element.scope.uriOf(prefix);
        if (written.containsKey(spelling)) {
            setValue(spelling, uri, uri.equals(before));
        } else if (added.putIfAbsent(spelling, edits.escapes.value(uri, quote())) != null && !uri.equals(before)) {
            throw RefusedEdit.overlap("declares " + XmlException.quote(spelling));
        }
        // Two attributes below may come to have one name.
        edits.doubts += before.isEmpty() || before.equals(uri) ? 0 : 1;
        element.scope.declared.put(prefix, uri);
        element.touch();
    }

    public void undeclare(String prefix) {
        String spelling = TagScope.declarationName(prefix);
        if (added.containsKey(spelling)) {
            throw RefusedEdit.overlap("declares " + XmlException.quote(spelling));
        } else if (written.containsKey(spelling)) {
            remove(spelling);
            element.scope.declared.remove(prefix);
            edits.doubts++;
        }
    }

    String finalName() {
        return newName == null ? element.name.qualified() : newName;
    }

    void addTo(Splices splices) {
        EditedElement.Bounds bounds = element.bounds;
        if (newName != null) {
            splices.replace(bounds.start() + 1, tag.nameEnd(), newName);
            if (!bounds.isEmptyTag()) {
                splices.replace(
                        bounds.contentEnd() + 2, bounds.contentEnd() + 1 + tag.nameEnd() - bounds.start(), newName);
            }
        }
        newNames.forEach((attribute, name) -> splices.replace(attribute.nameStart(), attribute.nameEnd(), name));
        newValues.forEach((attribute, value) -> {
            if (!value.equals(source.text(attribute.valueStart(), attribute.valueEnd()))) {
                splices.replace(attribute.valueStart(), attribute.valueEnd(), value);
            }
        });
        addRemovals(splices);
        added.forEach((name, value) ->
                splices.replace(tag.lastEnd(), tag.lastEnd(), separator() + name + "=" + quote() + value + quote()));
    }

    /** An attribute goes with the space before it, unless the next one has to take over the start of its line. */
    private void addRemovals(Splices splices) {
        List<WrittenAttribute> all = tag.attributes();
        int next = 0;
        while (next < all.size()) {
            WrittenAttribute first = all.get(next++);
            if (!removed.contains(first)) {
                continue;
            }
            while (next < all.size() && removed.contains(all.get(next))) {
                next++;
            }
            if (next < all.size() && startsLine(first) && !startsLine(all.get(next))) {
                splices.replace(first.nameStart(), all.get(next).nameStart(), "");
            } else {
                splices.replace(first.spaceStart(), all.get(next - 1).valueEnd() + 1, "");
            }
        }
    }

    private boolean startsLine(WrittenAttribute attribute) {
        return source.breaksLine(attribute.spaceStart(), attribute.nameStart());
    }

    private @Nullable WrittenAttribute last() {
        return tag.attributes().isEmpty()
                ? null
                : tag.attributes().get(tag.attributes().size() - 1);
    }

    private String separator() {
        WrittenAttribute last = last();
        return last == null || !startsLine(last)
                ? " "
                : source.lineEndNear(last.nameStart()) + source.indentOf(last.nameStart());
    }

    private char quote() {
        WrittenAttribute last = last();
        return last == null ? edits.habits().quoteNear(tag.nameEnd()) : (char) source.bytes[last.valueEnd()];
    }

    private WrittenAttribute present(String spelling) {
        WrittenAttribute attribute = written.get(spelling);
        if (attribute == null) {
            throw new RefusedEdit("@" + spelling + " is a default from the DTD, and does not stand in the tag");
        } else if (removed.contains(attribute)) {
            throw RefusedEdit.overlap("removes @" + spelling);
        }
        return attribute;
    }

    /** Returns the spelling of a name that an attribute is to have. */
    private String give(Name name) {
        requireNotGiven(name);
        TagScope declaring = new TagScope(null);
        String spelling =
                edits.prefixed(name, "", false, element.scope, declaring).qualified();
        addDeclarations(declaring);
        given.add(name);
        element.touch();
        return spelling;
    }

    private void addDeclarations(TagScope declaring) {
        declaring.declared.forEach(this::declare);
    }
}
