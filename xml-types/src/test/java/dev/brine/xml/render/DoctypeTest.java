package dev.brine.xml.render;

import static dev.brine.xml.render.Writing.assertRefused;
import static dev.brine.xml.render.Writing.assertWrites;

import dev.brine.xml.Declaration;
import dev.brine.xml.Doctype;
import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import java.util.function.Consumer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DoctypeTest {
    private static final Element ROOT = Element.of("a");
    private static final Element REFERRING = Element.of("a", EntityRef.of("e"));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\n<!-- don't stop at ]> --><?t ]>?><?t?>",
                "<!ELEMENT a EMPTY><!ELEMENT b ANY ><!ELEMENT c (#PCDATA)><!ELEMENT d ( #PCDATA | a | p:b )*>",
                "<!ELEMENT a (b, ((c | d)+ , e?)*, (f))+>",
                "<!ATTLIST a><!ATTLIST a i IDREFS #IMPLIED k (1|b) '1' n NOTATION (x | y) #FIXED \"x\" >",
                "<!NOTATION n PUBLIC 'p'><!NOTATION m PUBLIC 'p' 's'><!ENTITY u SYSTEM 's' NDATA n>",
                "<!ENTITY e 'left -> <b>&later;&#x25;'>",
                "<!ENTITY % p '<!ENTITY e \"&#38;#38;#60;\">'>%p;%p;<!ATTLIST a v CDATA '&e;&e;&lt;'>",
                "<!ATTLIST b x CDATA '&u;'><!ENTITY % p ''>%p;",
                "<!ENTITY % p SYSTEM 's'>%p;<!ATTLIST a v CDATA '&unknown;'>"
            })
    void aWellFormedSubsetIsWrittenAsItIs(String subset) {
        assertWrites("<!DOCTYPE a [" + subset + "]><a/>", withSubset(subset, ROOT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "]><evil/><!--",
                "text",
                "<!-- open",
                "<![INCLUDE[]]>",
                "<!ELEMENT a>",
                "<!ELEMENT a ()>",
                "<!ELEMENT a (b,c|d)>",
                "<!ELEMENT a (b) *>",
                "<!ELEMENT a (#PCDATA|b)>",
                "<!ELEMENT a ((b)>",
                "<!ATTLIST a v CDATA>",
                "<!ATTLIST a v TEXT ''>",
                "<!ATTLIST a v CDATA ''w CDATA ''>",
                "<!ATTLIST a v CDATA '<'>",
                "<!ATTLIST a v CDATA '&unknown;'>",
                "<!ENTITY e '&#60;'><!ATTLIST a v CDATA '&e;'>",
                "<!ENTITY e '&f;'><!ENTITY f '&e;'><!ATTLIST a v CDATA '&e;'>",
                "<!ENTITY e SYSTEM 's'><!ATTLIST a v CDATA '&e;'>",
                "<!ENTITY % p ''>%p;<!ATTLIST b x CDATA '&e;'><!ENTITY e '&#60;'><!ATTLIST b y CDATA '&e;'>",
                "<!ENTITY % p '<!ATTLIST b x CDATA \"&e;\">'>%p;<!ENTITY e '&#60;'>%p;",
                "<!ENTITY e '&'>",
                "<!ENTITY e '&#0;'>",
                "<!ENTITY e '&#4294967361;'>",
                "<!ENTITY e '%p;'>",
                "<!ENTITY e PUBLIC 'p'>",
                "<!ENTITY % p SYSTEM 's' NDATA n>",
                "<!ENTITY % p '<!ELEMENT a'>%p; ANY>",
                "<!ENTITY % p '&#37;p;'>%p;"
            })
    void aMalformedSubsetIsRefused(String subset) {
        assertRefused("", "the internal subset is not well-formed", withSubset(subset, ROOT));
    }

    @Test
    void otherPartsAreCheckedToo() {
        assertRefused("", "U+0001", withSubset("<!--\1-->", ROOT));
        assertRefused("", "\"--\"", withSubset("<!-- -- -->", ROOT));
        assertRefused("", "colon", withSubset("<!ENTITY a:b ''>", ROOT));
        assertRefused("", "not an XML name", xml -> xml.doctype(Doctype.of("a b", null, null, null)));
        assertRefused("", "needs a system id", xml -> xml.doctype(Doctype.of("a", "p", null, null)));
        assertRefused("", "a public id can only", xml -> xml.doctype(Doctype.of("a", "\"", "s", null)));
        assertRefused("", "both kinds", xml -> xml.doctype(Doctype.of("a", null, "'\"", null)));
    }

    @Test
    void aReferenceIsWrittenWhereItsEntityMayBeDeclared() {
        Doctype external = Doctype.of("a", null, "s", null);
        assertWrites(
                "<!DOCTYPE a SYSTEM \"s\"><a>&e;</a>",
                xml -> xml.doctype(external).node(REFERRING));
        for (String subset : new String[] {"%p;", "<!ENTITY e SYSTEM 's'>", "<!ENTITY e 'text'>"}) {
            assertWrites("<!DOCTYPE a [" + subset + "]><a>&e;</a>", withSubset(subset, REFERRING));
        }
        assertRefused("/a", "&e; is not declared", xml -> xml.node(REFERRING));
        assertRefused("/a", "&e; is not declared", withSubset("<!ENTITY f ''>", REFERRING));
        assertRefused(
                "/a",
                "&e; is not declared",
                xml -> xml.declaration(Declaration.of("1.0", null, true))
                        .doctype(external)
                        .node(REFERRING));
        assertRefused("/a", "unparsed", withSubset("<!ENTITY e SYSTEM 's' NDATA n>", REFERRING));
        assertRefused("/a", "holds markup", withSubset("<!ENTITY e '<open>'>", REFERRING));
        assertRefused("/a", "as text", xml -> xml.startElement("a").entityRef("amp"));
    }

    @Test
    void aDeclarationThatOverridesADefaultIsRepeated() {
        String subset = "<!ATTLIST b xmlns CDATA 'u'>";
        assertWrites(
                "<!DOCTYPE a [" + subset + "]><a><b xmlns=\"\"/></a>",
                withSubset(subset, Element.of("a", Element.of("b").withNamespace("", ""))));
    }

    @Test
    void nestingAndRepeatedEntitiesCostOnlyTheirLength() {
        StringBuilder subset = new StringBuilder("<!ENTITY e0 ''><!ENTITY % p0 ''>");
        for (int i = 1; i <= 10_000; i++) {
            subset.append("<!ENTITY e%1$s '&e%2$s;&e%2$s;'>".formatted(i, i - 1));
            subset.append("<!ENTITY %% p%1$s '&#37;p%2$s;&#37;p%2$s;'>".formatted(i, i - 1));
        }
        subset.append("<!ATTLIST a v CDATA '&e10000;'>%p10000;");
        subset.append("<!ELEMENT a " + "(".repeat(50_000) + "b" + ")".repeat(50_000) + ">");
        assertWrites("<!DOCTYPE a [" + subset + "]><a/>", withSubset(subset.toString(), ROOT));
    }

    @Test
    @Tag("slow")
    void checkingEntitiesAgainHasTheParsersLimit() {
        StringBuilder references = new StringBuilder();
        StringBuilder declarations = new StringBuilder();
        for (int i = 0; i < 2_000; i++) {
            references.append("&e" + i + ";");
            declarations.append("<!ATTLIST a v CDATA '&all;'><!ENTITY e" + i + " ''>");
        }
        String subset = "<!ENTITY all '" + references + "'>" + declarations;
        assertRefused("", "more text than a parser takes", withSubset(subset, ROOT));
    }

    private static Consumer<XmlWriter> withSubset(String subset, Element root) {
        return xml -> xml.doctype(Doctype.of("a", null, null, subset)).node(root);
    }
}
