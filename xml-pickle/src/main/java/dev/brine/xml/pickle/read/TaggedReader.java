package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.description.AliasTable;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.NamespaceAdvice;
import dev.brine.xml.pickle.report.NearMiss;
import dev.brine.xml.pickle.report.NearMisses;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.IdentifierFormats;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.text.Wording;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks a variant by the value of an attribute.
 *
 * @param tag claims that attribute alone
 * @param variants by their tags, which are names if {@code byName} and otherwise strings
 * @param aliases the other versions of those names, if they have any
 * @param untagged the variant for when the attribute is absent
 */
record TaggedReader(
        Share tag,
        boolean byName,
        Map<Object, ElementReader> variants,
        @Nullable AliasTable aliases,
        @Nullable ElementReader untagged)
        implements ElementReader {
    @Override
    public @Nullable Object read(InputElement element, Reading reading) {
        int index = indexOfTag(element);
        if (index != InputElement.NO_ATTRIBUTE) {
            reading.take(element, index);
        }
        return variant(element, index).read(element, reading);
    }

    @Override
    public void findRecursion(InputElement element, List<Reading.Task> found) {
        try {
            variant(element, indexOfTag(element)).findRecursion(element, found);
        } catch (Mismatch mismatch) {
            // Reading stops at the same fault, and so goes no deeper.
        }
    }

    private int indexOfTag(InputElement element) {
        int found = InputElement.NO_ATTRIBUTE;
        for (int i = 0; i < element.attributeCount(); i++) {
            Name name = element.attributeName(i);
            if (tag.takesAttribute(name, element)) {
                if (found != InputElement.NO_ATTRIBUTE && tag.own().claimedAttribute(name) != null) {
                    throw Complaints.repeatedAttribute(element, i, tag.own());
                }
                found = i;
            }
        }
        return found;
    }

    private ElementReader variant(InputElement element, int index) {
        if (index == InputElement.NO_ATTRIBUTE) {
            if (untagged == null) {
                throw Complaints.missing(element, tag.own(), tag.all());
            }
            return untagged;
        }
        String text = element.attributeValue(index);
        Object value = byName ? Decoder.parse(IdentifierFormats.QNAME, text, element, index) : text;
        ElementReader variant = variants.get(value);
        if (variant == null) {
            variant = value instanceof Name name ? byOtherName(name) : variants.get(Blanks.trim(text));
        }
        if (variant == null) {
            throw Mismatch.at(element, index, () -> unknown(value));
        }
        return variant;
    }

    private @Nullable ElementReader byOtherName(Name found) {
        Name written = aliases == null ? null : aliases.find(found);
        if (written != null) {
            return variants.get(written);
        }
        for (Map.Entry<Object, ElementReader> entry : variants.entrySet()) {
            if (tag.localNames() && ((Name) entry.getKey()).local().equals(found.local())) {
                return entry.getValue();
            }
        }
        return null;
    }

    private String unknown(Object value) {
        List<String> known = variants.keySet().stream()
                .map(each -> each instanceof Name name ? Wording.name(name) : XmlException.quote(each.toString()))
                .toList();
        NearMiss miss = null;
        if (value instanceof Name name) {
            List<Name> types = variants.keySet().stream().map(Name.class::cast).toList();
            miss = NearMisses.ofName(name, types, Wording::name, type -> NamespaceAdvice.forVersion(type, name));
        }
        return Unfit.contrast(Wording.oneOf(known), value.toString()) + NearMiss.clause(miss);
    }
}
