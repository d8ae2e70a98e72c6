package dev.brine.xml.pickle.check;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.description.Alternative;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Descriptions;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.Order;
import dev.brine.xml.pickle.description.Xsi;
import dev.brine.xml.pickle.text.NameSyntax;
import dev.brine.xml.pickle.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Refuses, with an {@link IllegalArgumentException}, a description whose XML could be read in two ways. */
final class Rules {
    private Rules() {}

    /** Checks one node against the claims of its parts. */
    static void check(Description description) {
        description.claims();
        Form form = description.form();
        if (form instanceof Form.Product product && product.ordered()) {
            checkSequence(product.parts());
        } else if (description.isOrdered()) {
            checkStartsApart(description.alternatives());
        } else if (form instanceof Form.Named) {
            for (Name name : description.claims().acceptedElements()) {
                checkName(name);
            }
        } else if (form instanceof Form.Attribute) {
            checkAttributeNames(description.claims());
        } else if (form instanceof Form.Product product) {
            checkFields(product.parts());
        } else if (form instanceof Form.Fallback fallback) {
            checkFallback(fallback);
        } else if (form instanceof Form.Nillable nillable) {
            checkNillable(nillable.inner().claims());
        } else if (form instanceof Form.Repeated repeated) {
            checkItem(repeated);
        } else if (form instanceof Form.Sum sum) {
            checkSum(sum);
        }
    }

    /** A colon is in order only in a name for documents that are read and written without namespaces. */
    private static void checkName(Name name) {
        if (!NameSyntax.isLocalName(name.isVerbatim() ? name.local().replace(':', '_') : name.local())) {
            throw refuse(XmlException.quote(name.local()) + " cannot be a name in XML"
                    + (name.local().contains(":")
                            ? "; give the namespace in place of a prefix: {uri}local,"
                                    + " or {undeclared:prefix}local for one that XmlParser.lenient() finds undeclared"
                            : ""));
        }
    }

    private static void checkAttributeNames(Claims claims) {
        for (Name name : claims.acceptedAttributes()) {
            if (NameSyntax.declaredPrefix(name) != null) {
                throw refuse(Wording.attribute(name) + " would be a namespace declaration, not an attribute;"
                        + " put the namespace in the element's name");
            }
            checkName(name);
        }
    }

    private static void checkSequence(List<Description> fields) {
        for (Description each : fields) {
            Claims field = each.claims();
            if (!field.isOrderable()) {
                throw refuse("a sequence and its field (" + field.describe() + ") clash: what holds elements there must"
                        + " be an element, or an optional, list(), choice or fields of only elements");
            }
        }
    }

    private static void checkStartsApart(List<Alternative> variants) {
        List<Claims> starts = variants.stream()
                .map(variant -> Order.firstOf(variant.description()))
                .toList();
        checkApart(variants, starts, " as their first");
    }

    private static void checkFields(List<Description> fields) {
        for (int later = 1; later < fields.size(); later++) {
            Claims second = fields.get(later).claims();
            for (int i = 0; i < later; i++) {
                Claims first = fields.get(i).claims();
                String clash = fieldClash(first, second);
                if (clash != null) {
                    throw refuse("field " + (i + 1) + " (" + first.describe() + ") and field " + (later + 1) + " ("
                            + second.describe() + ") " + clash);
                }
            }
        }
    }

    private static @Nullable String fieldClash(Claims a, Claims b) {
        String clash = overlap(a, b);
        if (clash != null) {
            return clash;
        }
        if (oneExcludesContent(a, b, Claims.Trait.ALL_NODES)) {
            return "both claim content, and anyContent() takes all of it; use restNodes()";
        }
        if (oneExcludesContent(a, b, Claims.Trait.NILLABLE)) {
            return "clash: one makes the element nil, and a nil element cannot hold the other's content";
        }
        return null;
    }

    private static boolean oneExcludesContent(Claims a, Claims b, Claims.Trait trait) {
        return (a.has(trait) && b.hasContent()) || (b.has(trait) && a.hasContent());
    }

    private static @Nullable String overlap(Claims a, Claims b) {
        // A pattern of versions finds the names that it covers, but they do not find it.
        String shared = sharedName(a, b);
        shared = shared != null ? shared : sharedName(b, a);
        if (shared != null) {
            return "both claim the " + shared;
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

    private static @Nullable String sharedName(Claims a, Claims b) {
        for (Name name : b.acceptedElements()) {
            if (a.claimedElement(name) != null) {
                return "element " + Wording.element(name);
            }
        }
        for (Name name : b.acceptedAttributes()) {
            if (a.claimedAttribute(name) != null) {
                return "attribute " + Wording.attribute(name);
            }
        }
        return null;
    }

    private static void checkFallback(Form.Fallback outer) {
        Claims inner = outer.inner().claims();
        Form form = outer.inner().resolved().form();
        while (form instanceof Form.Mapped mapped) {
            form = mapped.inner().resolved().form();
        }
        if (form instanceof Form.Fallback nested) {
            throw refuse(outer.absence().combinator + " and the " + nested.absence().combinator
                    + " inside it both stand for a missing " + inner.describe() + "; put an element between them");
        }
        if (!inner.hasAttributes() && !inner.hasContent()) {
            throw refuse(outer.absence().combinator
                    + " and the constant inside it both write nothing; put an element between them");
        }
    }

    private static void checkNillable(Claims inner) {
        if (inner.attributes().contains(Xsi.NIL)) {
            throw refuse("nillable() and the pickler inside it (" + inner.describe() + ") both claim @xsi:nil");
        }
    }

    private static void checkItem(Form.Repeated repeated) {
        Claims item = repeated.inner().claims();
        String clash = item.isElement() ? null : itemClash(repeated, item);
        if (clash != null) {
            throw refuse("a collection and its item (" + item.describe() + ") clash: " + clash
                    + "; put an element around the item");
        }
    }

    /** An item of several elements ends where a field comes out of order, so one of its fields must always be there. */
    private static @Nullable String itemClash(Form.Repeated repeated, Claims item) {
        if (item.canBeEmpty()) {
            return "the item can match nothing, so the items could not be counted";
        }
        if (item.hasAttributes() || item.hasText()) {
            return "attributes and text do not repeat";
        }
        if (item.has(Claims.Trait.ORDERED)) {
            return "a sequence repeats only in a list()";
        }
        if (repeated.gathering() == Form.Gathering.LIST_UNTIL_FAILURE) {
            return "listUntilFailure() takes items of one element";
        }
        for (Description field : Descriptions.fields(repeated.inner())) {
            boolean wrapsElement = (field.form() instanceof Form.Fallback || field.form() instanceof Form.Repeated)
                    && field.parts().get(0).claims().isElement();
            if (!wrapsElement && !field.claims().isElement() && field.claims().hasElements()) {
                return "where one item ends and the next begins is not clear";
            }
        }
        return null;
    }

    private static void checkSum(Form.Sum sum) {
        List<Alternative> variants = sum.alternatives();
        if (variants.isEmpty()) {
            throw refuse("a choice needs at least one variant");
        }
        if (sum instanceof Form.Choice || sum instanceof Form.Mixed) {
            List<Claims> claims = new ArrayList<>();
            for (int i = 0; i < variants.size(); i++) {
                claims.add(claims(variants, i));
            }
            checkApart(variants, claims, "");
        }
        if (sum instanceof Form.Tagged tagged) {
            checkTags(tagged);
        } else if (sum instanceof Form.Mixed) {
            checkMixed(variants);
        }
    }

    private static void checkApart(List<Alternative> variants, List<Claims> claims, String where) {
        for (int later = 1; later < variants.size(); later++) {
            for (int i = 0; i < later; i++) {
                String clash = overlap(claims.get(i), claims.get(later));
                if (clash != null) {
                    throw refuse(variant(variants, i) + " and " + variant(variants, later) + " " + clash + where);
                }
            }
        }
    }

    private static void checkTags(Form.Tagged tagged) {
        Claims ofTag = Claims.ofTag(tagged);
        checkAttributeNames(ofTag);
        List<Alternative> variants = tagged.alternatives();
        String attribute = Wording.attribute(tagged.attribute());
        Map<@Nullable Object, Integer> tags = new HashMap<>();
        for (int i = 0; i < variants.size(); i++) {
            Object tag = variants.get(i).tag();
            Integer other = tags.put(tag, i);
            if (other != null) {
                throw refuse(variant(variants, other) + " and " + variant(variants, i)
                        + (tag == null
                                ? " both have no tag for " + attribute
                                : " both have the tag " + XmlException.quote(tag.toString())));
            }
            if (overlap(claims(variants, i), ofTag) != null) {
                throw refuse("the choice and its " + variant(variants, i) + " both claim " + attribute);
            }
        }
    }

    private static void checkMixed(List<Alternative> variants) {
        for (int i = 0; i < variants.size(); i++) {
            if (!claims(variants, i).isElement() && !isPlainText(variants.get(i).description())) {
                throw refuse("mixed content and its " + variant(variants, i) + " clash: a part must be one element"
                        + " or only text, but this one is "
                        + claims(variants, i).describe());
            }
        }
    }

    private static boolean isPlainText(Description variant) {
        int texts = 0;
        for (Description field : Descriptions.fields(variant)) {
            if (field.form() instanceof Form.Text) {
                texts++;
            } else if (!(field.form() instanceof Form.Constant)) {
                return false;
            }
        }
        return texts == 1
                && !variant.claims().hasElements()
                && !variant.claims().hasAttributes();
    }

    private static Claims claims(List<Alternative> variants, int index) {
        return variants.get(index).description().claims();
    }

    private static String variant(List<Alternative> variants, int index) {
        String label = variants.get(index).label();
        return "variant " + (index + 1) + (label.isEmpty() ? "" : " (" + label + ")");
    }

    private static IllegalArgumentException refuse(String reason) {
        return new IllegalArgumentException(reason);
    }
}
