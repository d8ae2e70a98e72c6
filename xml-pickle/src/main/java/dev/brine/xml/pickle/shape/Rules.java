package dev.brine.xml.pickle.shape;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.shape.Claims.Trait;
import dev.brine.xml.pickle.text.NameSyntax;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out what each form claims, and refuses a form whose XML could be read in two ways. */
final class Rules {
    private static final int MOST_KNOTS_IN_ONE_ELEMENT = 100;

    private Rules() {}

    static Claims claimsOf(Form form) {
        if (form instanceof Form.Deferred deferred) {
            return deferred.knot().target().claims();
        } else if (form instanceof Form.Mapped mapped) {
            return mapped.inner().claims();
        } else if (form instanceof Form.Product product) {
            return product(product.parts());
        } else if (form instanceof Form.Fallback fallback) {
            return fallback(fallback);
        } else if (form instanceof Form.Nillable nillable) {
            return nillable(nillable.inner().claims());
        } else if (form instanceof Form.Repeated repeated) {
            return repeated(repeated);
        } else if (form instanceof Form.Choice choice) {
            checkApart(choice.alternatives());
            return anyOf(choice.alternatives());
        } else if (form instanceof Form.FirstOf firstOf) {
            return anyOf(firstOf.alternatives());
        } else if (form instanceof Form.Tagged tagged) {
            return tagged(tagged);
        } else if (form instanceof Form.Mixed mixed) {
            return mixed(mixed.alternatives());
        }
        return leaf(form);
    }

    /** A knot that leads back to itself within one element is met again and again. */
    static void checkKnotsInOneElement(int knots) {
        if (knots > MOST_KNOTS_IN_ONE_ELEMENT) {
            throw refuse("a recursive pickler and its reference to itself have no element between them");
        }
    }

    private static Claims leaf(Form form) {
        Claims claims = new Claims();
        if (form instanceof Form.Named named) {
            claims.elements.add(checked(named.name()));
            if (named.matching().localNames()) {
                claims.loose.add(named.name());
            }
            claims.isElement = true;
        } else if (form instanceof Form.AnyNamed || form instanceof Form.Tree) {
            claims.traits.add(Trait.OTHER_ELEMENTS);
            claims.isElement = true;
        } else if (form instanceof Form.Attribute attribute) {
            claims.attributes.add(checkedAttribute(attribute.name()));
        } else if (form instanceof Form.Text text) {
            claims.traits.add(Trait.TEXT);
            claims.canBeEmpty = text.format().mayBeEmpty();
        } else {
            claims.canBeEmpty = true;
            if (form instanceof Form.RestAttributes) {
                claims.traits.add(Trait.OTHER_ATTRIBUTES);
            } else if (form instanceof Form.RestNodes rest) {
                claims.traits.addAll(List.of(Trait.OTHER_ELEMENTS, Trait.OTHER_NODES));
                claims.traits.addAll(rest.all() ? List.of(Trait.TEXT, Trait.ALL_NODES) : List.of());
            }
        }
        return claims;
    }

    /** A colon is in order only in a name for documents that are read and written without namespaces. */
    private static Name checked(Name name) {
        if (!NameSyntax.isLocalName(name.isVerbatim() ? name.local().replace(':', '_') : name.local())) {
            throw refuse(XmlException.quote(name.local()) + " cannot be a name in XML"
                    + (name.local().contains(":") ? "; give the namespace in place of a prefix: {uri}local" : ""));
        }
        return name;
    }

    private static Name checkedAttribute(Name name) {
        if (Claims.isDeclaration(name)) {
            throw refuse(Claims.attribute(name)
                    + " would be a namespace declaration, not an attribute; put the namespace in the element's name");
        }
        return checked(name);
    }

    private static Claims product(List<Shape> parts) {
        Claims all = new Claims();
        all.canBeEmpty = true;
        for (int i = 0; i < parts.size(); i++) {
            Claims part = parts.get(i).claims();
            if (fieldClash(all, part) != null) {
                throw fieldsClash(parts, i);
            }
            all.add(part);
            all.canBeEmpty &= part.canBeEmpty;
        }
        all.isElement = parts.size() == 1 && parts.get(0).claims().isElement;
        return all;
    }

    private static IllegalArgumentException fieldsClash(List<Shape> parts, int later) {
        Claims second = parts.get(later).claims();
        for (int i = 0; ; i++) {
            Claims first = parts.get(i).claims();
            String clash = fieldClash(first, second);
            if (clash != null) {
                return refuse("field " + (i + 1) + " (" + first.describe() + ") and field " + (later + 1) + " ("
                        + second.describe() + ") " + clash);
            }
        }
    }

    private static @Nullable String fieldClash(Claims a, Claims b) {
        String clash = overlap(a, b);
        if (clash != null) {
            return clash;
        }
        if (excludesContent(a, Trait.ALL_NODES, b) || excludesContent(b, Trait.ALL_NODES, a)) {
            return "both claim content, and anyContent() takes all of it; use restNodes()";
        }
        if (excludesContent(a, Trait.NILLABLE, b) || excludesContent(b, Trait.NILLABLE, a)) {
            return "clash: one makes the element nil, and a nil element cannot hold the other's content";
        }
        return null;
    }

    private static boolean excludesContent(Claims a, Trait trait, Claims b) {
        return a.traits.contains(trait) && b.hasContent();
    }

    private static @Nullable String overlap(Claims a, Claims b) {
        for (Name name : b.elements) {
            if (a.elements.contains(name)) {
                return "both claim the element " + Claims.element(name);
            }
        }
        for (Name name : b.attributes) {
            if (a.attributes.contains(name)) {
                return "both claim the attribute " + Claims.attribute(name);
            }
        }
        if (a.hasText() && b.hasText()) {
            return "both claim the text";
        }
        if (a.hasOtherElements() && b.hasOtherElements()) {
            return "both claim the elements that no other field does";
        }
        return a.hasOtherAttributes() && b.hasOtherAttributes()
                ? "both claim the attributes that no other field does"
                : null;
    }

    private static Claims fallback(Form.Fallback outer) {
        Claims inner = outer.inner().claims();
        Shape shape = outer.inner().resolved();
        while (shape.form() instanceof Form.Mapped mapped) {
            shape = mapped.inner().resolved();
        }
        if (shape.form() instanceof Form.Fallback nested) {
            throw refuse(outer.absence().combinator + " and the " + nested.absence().combinator
                    + " inside it both stand for a missing " + inner.describe() + "; put an element between them");
        }
        if (!inner.hasAttributes() && !inner.hasContent()) {
            throw refuse(outer.absence().combinator
                    + " and the constant inside it both write nothing; put an element between them");
        }
        return possiblyEmpty(inner);
    }

    private static Claims nillable(Claims inner) {
        if (inner.attributes.contains(Xsi.NIL)) {
            throw refuse("nillable() and the pickler inside it (" + inner.describe() + ") both claim @xsi:nil");
        }
        Claims claims = inner.plus(Claims.NONE);
        claims.attributes.add(Xsi.NIL);
        claims.traits.add(Trait.NILLABLE);
        claims.canBeEmpty = inner.canBeEmpty;
        return claims;
    }

    private static Claims repeated(Form.Repeated repeated) {
        Claims item = repeated.item().claims();
        if (!item.isElement) {
            String clash = itemClash(repeated, item);
            if (clash != null) {
                throw refuse("a collection and its item (" + item.describe() + ") clash: " + clash
                        + "; put an element around the item");
            }
        }
        return possiblyEmpty(item);
    }

    /** An item of several elements ends where a field comes out of order, which takes one field that is always there. */
    private static @Nullable String itemClash(Form.Repeated repeated, Claims item) {
        if (item.canBeEmpty) {
            return "the item can match nothing, so the items could not be counted";
        }
        if (item.hasAttributes() || item.hasText()) {
            return "attributes and text do not repeat";
        }
        if (repeated.gathering() == Form.Gathering.LIST_UNTIL_FAILURE) {
            return "listUntilFailure() takes items of one element";
        }
        for (Shape field : Shapes.fields(repeated.item())) {
            boolean wrapsElement = (field.form() instanceof Form.Fallback || field.form() instanceof Form.Repeated)
                    && field.parts().get(0).claims().isElement;
            if (!wrapsElement && !field.claims().isElement && field.claims().hasElements()) {
                return "where one item ends and the next begins is not clear";
            }
        }
        return null;
    }

    private static Claims possiblyEmpty(Claims inner) {
        Claims claims = inner.plus(Claims.NONE);
        claims.canBeEmpty = true;
        return claims;
    }

    private static void checkApart(List<Alternative> alternatives) {
        for (int later = 1; later < alternatives.size(); later++) {
            for (int i = 0; i < later; i++) {
                String clash = overlap(
                        alternatives.get(i).shape().claims(),
                        alternatives.get(later).shape().claims());
                if (clash != null) {
                    throw refuse(variant(alternatives, i) + " and " + variant(alternatives, later) + " " + clash);
                }
            }
        }
    }

    private static Claims anyOf(List<Alternative> alternatives) {
        if (alternatives.isEmpty()) {
            throw refuse("a choice needs at least one variant");
        }
        Claims all = new Claims();
        all.isElement = true;
        for (Alternative alternative : alternatives) {
            Claims claims = alternative.shape().claims();
            all.add(claims);
            all.isElement &= claims.isElement;
            all.canBeEmpty |= claims.canBeEmpty;
        }
        return all;
    }

    private static Claims tagged(Form.Tagged tagged) {
        List<Alternative> alternatives = tagged.alternatives();
        String attribute = Claims.attribute(checkedAttribute(tagged.attribute()));
        Claims all = anyOf(alternatives);
        all.isElement = false;
        all.canBeEmpty = false;
        Map<@Nullable Object, Integer> tags = new HashMap<>();
        for (int i = 0; i < alternatives.size(); i++) {
            Object tag = alternatives.get(i).tag();
            Claims claims = alternatives.get(i).shape().claims();
            Integer other = tags.put(tag, i);
            if (other != null) {
                throw refuse(variant(alternatives, other) + " and " + variant(alternatives, i)
                        + (tag == null
                                ? " both have no tag for " + attribute
                                : " both have the tag " + XmlException.quote(Objects.toString(tag))));
            }
            if (claims.attributes.contains(tagged.attribute())) {
                throw refuse("the choice and its " + variant(alternatives, i) + " both claim " + attribute);
            }
            all.canBeEmpty |= tag == null && claims.canBeEmpty;
        }
        all.attributes.add(tagged.attribute());
        return all;
    }

    private static Claims mixed(List<Alternative> alternatives) {
        checkApart(alternatives);
        for (int i = 0; i < alternatives.size(); i++) {
            Shape shape = alternatives.get(i).shape();
            if (!shape.claims().isElement && !isPlainText(shape)) {
                throw refuse("mixed content and its " + variant(alternatives, i) + " clash: a part must be one element"
                        + " or only text, but this one is " + shape.claims().describe());
            }
        }
        Claims all = possiblyEmpty(anyOf(alternatives));
        all.traits.add(Trait.TEXT);
        return all;
    }

    private static boolean isPlainText(Shape shape) {
        int texts = 0;
        for (Shape field : Shapes.fields(shape)) {
            if (field.form() instanceof Form.Text) {
                texts++;
            } else if (!(field.form() instanceof Form.Constant)) {
                return false;
            }
        }
        return texts == 1;
    }

    private static String variant(List<Alternative> alternatives, int index) {
        String label = alternatives.get(index).label();
        return "variant " + (index + 1) + (label.isEmpty() ? "" : " (" + label + ")");
    }

    private static IllegalArgumentException refuse(String reason) {
        return new IllegalArgumentException(reason);
    }
}
