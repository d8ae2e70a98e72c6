package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.IdentifierFormats;
import dev.brine.xml.pickle.text.Wording;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks a variant by the value of an attribute.
 *
 * @param variants by their tags, which are names if {@code byName} and otherwise strings
 * @param untagged the variant for when the attribute is absent
 */
record TaggedReader(
        Name attribute,
        boolean byName,
        boolean localNames,
        Map<Object, ElementReader> variants,
        @Nullable ElementReader untagged)
        implements ElementReader {

    @Override
    public @Nullable Object read(ElementView element, Reading reading) {
        int index = indexOfTag(element);
        ElementReader variant = index < 0 ? untagged : variant(element, index);
        if (variant == null) {
            throw Complaints.missing(element, Claims.ofAttribute(attribute));
        }
        return variant.read(element, reading);
    }

    private int indexOfTag(ElementView element) {
        int byLocalName = -1;
        for (int i = 0; i < element.attributeCount(); i++) {
            Name name = element.attributeName(i);
            if (name.equals(attribute)) {
                return i;
            }
            if (localNames && Claims.isLocalMatch(attribute, name)) {
                byLocalName = i;
            }
        }
        return byLocalName;
    }

    private ElementReader variant(ElementView element, int index) {
        String text = element.attributeValue(index);
        Object tag = byName ? Texts.parse(IdentifierFormats.QNAME, text, element, index) : text;
        ElementReader variant = variants.get(tag);
        if (variant == null) {
            variant = tag instanceof Name name ? byLocalName(name) : variants.get(Blanks.trim(text));
        }
        if (variant == null) {
            throw Mismatch.at(element, index, () -> unknown(tag));
        }
        return variant;
    }

    private @Nullable ElementReader byLocalName(Name found) {
        for (Map.Entry<Object, ElementReader> entry : variants.entrySet()) {
            if (localNames && ((Name) entry.getKey()).local().equals(found.local())) {
                return entry.getValue();
            }
        }
        return null;
    }

    private String unknown(Object tag) {
        List<String> known = variants.keySet().stream()
                .map(each -> byName ? each.toString() : XmlException.quote(each.toString()))
                .toList();
        String difference = tag instanceof Name name
                ? Complaints.difference(
                        name, variants.keySet().stream().map(Name.class::cast).toList())
                : "";
        return "expected " + Wording.oneOf(known) + ", found " + XmlException.quote(tag.toString()) + difference;
    }
}
