package dev.brine.xml.pickle.write;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Matching;
import dev.brine.xml.pickle.text.Wording;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Checks content that has both a wildcard and fields that match by local name. The wildcard may hold a namesake of such
 * a field only if the field is written too: then reading gives the field its exact match, and leaves the namesake.
 */
record NamesakeCheck(Description content, boolean localNames, ValueWriter inner) implements ValueWriter {
    static boolean isNeeded(Claims claims, Matching matching) {
        return (claims.hasOtherElements() && claims.hasLooseElements())
                || (claims.hasOtherAttributes() && matching.localNames());
    }

    @Override
    public int passes() {
        return inner.passes();
    }

    @Override
    public void write(@Nullable Object value, Writing writing, int now) {
        WrittenNames written = new WrittenNames();
        written.run(content, value);
        Claims claims = content.claims();
        for (Name name : written.elements) {
            if (!claims.elements().contains(name) && !written.elements.containsAll(claims.looseElementsFor(name))) {
                throw RestWriters.claimed(Wording.element(name));
            }
        }
        for (Name name : localNames ? written.attributes : Set.<Name>of()) {
            if (!claims.attributes().contains(name)
                    && !written.attributes.containsAll(claims.looseAttributesFor(name))) {
                throw RestWriters.claimed(Wording.attribute(name));
            }
        }
        inner.write(value, writing, now);
    }

    private static final class WrittenNames implements Preview {
        final Set<Name> elements = new LinkedHashSet<>();
        final Set<Name> attributes = new LinkedHashSet<>();

        @Override
        public boolean see(Form form, @Nullable Object value) {
            if (form instanceof Form.Named named) {
                elements.add(named.name());
            } else if (form instanceof Form.AnyNamed) {
                elements.add(
                        Values.as(Name.class, Values.as(Map.Entry.class, value).getKey()));
            } else if (form instanceof Form.Attribute attribute) {
                attributes.add(attribute.name());
            } else if (form instanceof Form.Tagged tagged) {
                attributes.add(tagged.attribute());
            }
            Preview.kept(form, value).forEach(this::seeKept);
            return true;
        }

        private void seeKept(@Nullable Object kept) {
            if (kept instanceof Element element) {
                elements.add(element.name());
            } else if (kept instanceof Attribute attribute) {
                attributes.add(attribute.name());
            }
        }
    }
}
