package dev.brine.xml.testing;

import dev.brine.xml.Document;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.testing.choice.Recipe;
import dev.brine.xml.testing.recipe.NameRecipes;
import dev.brine.xml.testing.recipe.StringRecipes;
import dev.brine.xml.testing.recipe.TreeRecipes;
import net.jqwik.api.Arbitrary;

/**
 * jqwik generators of legal XML. Whatever they make can be written in UTF-8 and reads back equal. The values that a
 * given seed makes may change between releases.
 *
 * @see ValueGenerator
 */
public final class XmlArbitraries {
    private XmlArbitraries() {}

    /** Returns names from all of XML 1.0's fifth edition, with and without a namespace. They shrink to {@code a}. */
    public static Arbitrary<Name> names() {
        Recipe<Name> names = NameRecipes.ALL::any;
        return names.arbitrary();
    }

    /**
     * Returns text that XML can hold, rich in white space, markup characters, separators and astral code points. At
     * times it is long, or a word such as {@code null}. It shrinks to the empty string and never splits a surrogate pair.
     */
    public static Arbitrary<String> text() {
        return StringRecipes.ANY.arbitrary();
    }

    /**
     * Returns elements with attributes, text, CDATA, comments, instructions, and namespaces that rebind each other's
     * prefixes. An element shrinks by losing parts or by giving way to a descendant, down to {@code <a/>}.
     */
    public static Arbitrary<Element> elements() {
        Recipe<Element> elements = TreeRecipes.ALL::element;
        return elements.arbitrary();
    }

    /** Returns documents around {@link #elements()}, some with a declaration, a DOCTYPE, comments or instructions. */
    public static Arbitrary<Document> documents() {
        Recipe<Document> documents = TreeRecipes.ALL::document;
        return documents.arbitrary();
    }
}
