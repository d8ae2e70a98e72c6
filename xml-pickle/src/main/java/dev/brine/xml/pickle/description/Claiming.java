package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Works out the {@link Claims} of a description from those of its parts. */
final class Claiming {
    private Claiming() {}

    static Claims of(Description description) {
        Form form = description.form();
        if (form instanceof Form.Mapped mapped) {
            return mapped.inner().claims();
        }
        Claims claims = new Claims();
        List<Description> parts = description.parts();
        boolean allCanBeEmpty = true;
        boolean anyCanBeEmpty = false;
        boolean allAreElements = true;
        boolean allAreOrderable = true;
        for (Description part : parts) {
            claims.add(part.claims());
            allCanBeEmpty &= part.claims().canBeEmpty;
            anyCanBeEmpty |= part.claims().canBeEmpty;
            allAreElements &= part.claims().isElement;
            allAreOrderable &= part.claims().isOrderable;
        }
        if (form instanceof Form.Product product) {
            claims.canBeEmpty = allCanBeEmpty;
            claims.isElement = allAreElements && parts.size() == 1;
            if (product.ordered() && !claims.isElement) {
                order(parts, claims);
            }
        } else if (form instanceof Form.Nillable) {
            claims.attributes.add(Xsi.NIL);
            claims.traits.add(Claims.Trait.NILLABLE);
            claims.canBeEmpty = allCanBeEmpty;
        } else if (form instanceof Form.Tagged tagged) {
            claims.addAttribute(tagged.attribute(), tagged.naming());
            for (Alternative variant : tagged.alternatives()) {
                claims.canBeEmpty |=
                        variant.tag() == null && variant.description().claims().canBeEmpty;
            }
        } else if (form instanceof Form.Repeated || form instanceof Form.Mixed) {
            repeat(form, claims);
        } else if (form instanceof Form.Sum) {
            claims.canBeEmpty = anyCanBeEmpty;
            claims.isElement = allAreElements && !(form instanceof Form.Tested);
        } else {
            addOwn(form, claims);
        }
        claims.isOrderable = claims.isElement || (allAreOrderable && arranges(form));
        return claims;
    }

    private static void order(List<Description> parts, Claims claims) {
        claims.traits.add(Claims.Trait.ORDERED);
        Set<Name> seen = new HashSet<>();
        for (Description part : parts) {
            for (Name name : part.claims().elements.keySet()) {
                if (!seen.add(name)) {
                    claims.repeated.add(name);
                }
            }
        }
    }

    private static boolean arranges(Form form) {
        return form instanceof Form.Product
                || form instanceof Form.Choice
                || form instanceof Form.Fallback
                || form instanceof Form.Constant
                || (form instanceof Form.Repeated repeated && repeated.gathering() == Form.Gathering.LIST);
    }

    private static void repeat(Form form, Claims claims) {
        claims.canBeEmpty = true;
        claims.repeated.addAll(claims.elements.keySet());
        if (form instanceof Form.Mixed) {
            claims.traits.add(Claims.Trait.TEXT);
            claims.traits.remove(Claims.Trait.WHOLE_TEXT);
        }
    }

    private static void addOwn(Form form, Claims claims) {
        if (form instanceof Form.Named named) {
            claims.addElement(named);
            if (named.matching().localNames()) {
                claims.loose.add(named.name());
            }
            claims.isElement = true;
        } else if (form instanceof Form.AnyNamed || form instanceof Form.Tree) {
            claims.traits.add(Claims.Trait.OTHER_ELEMENTS);
            claims.isElement = true;
        } else if (form instanceof Form.Attribute attribute) {
            claims.addAttribute(attribute.name(), attribute.naming());
        } else if (form instanceof Form.Text text) {
            claims.traits.addAll(List.of(Claims.Trait.TEXT, Claims.Trait.WHOLE_TEXT));
            claims.canBeEmpty = text.format().mayBeEmpty();
        } else {
            claims.canBeEmpty = true;
            if (form instanceof Form.RestAttributes) {
                claims.traits.add(Claims.Trait.OTHER_ATTRIBUTES);
            } else if (form instanceof Form.RestNodes rest) {
                claims.traits.addAll(List.of(Claims.Trait.OTHER_ELEMENTS, Claims.Trait.OTHER_NODES));
                claims.traits.addAll(rest.all() ? List.of(Claims.Trait.TEXT, Claims.Trait.ALL_NODES) : List.of());
            }
        }
    }
}
