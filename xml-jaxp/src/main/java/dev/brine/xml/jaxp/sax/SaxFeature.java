package dev.brine.xml.jaxp.sax;

import dev.brine.xml.jaxp.errors.ErrorText;
import javax.xml.XMLConstants;
import org.xml.sax.SAXNotRecognizedException;

/** The SAX features that the reader knows. */
public enum SaxFeature {
    NAMESPACES(sax("namespaces"), true, true),
    NAMESPACE_PREFIXES(sax("namespace-prefixes"), false, true),
    XMLNS_URIS(sax("xmlns-uris"), false, true),
    RESOLVE_DTD_URIS(sax("resolve-dtd-uris"), true, true),
    EXTERNAL_GENERAL_ENTITIES(sax("external-general-entities"), true, true),
    EXTERNAL_PARAMETER_ENTITIES(sax("external-parameter-entities"), true, true),
    IS_STANDALONE(sax("is-standalone"), false, false),
    VALIDATION(sax("validation"), false, false),
    STRING_INTERNING(sax("string-interning"), false, false),
    PARAMETER_ENTITY_EVENTS(sax("lexical-handler/parameter-entities"), false, false),
    NORMALIZATION_CHECKING(sax("unicode-normalization-checking"), false, false),
    ATTRIBUTES2(sax("use-attributes2"), false, false),
    LOCATOR2(sax("use-locator2"), true, false),
    ENTITY_RESOLVER2(sax("use-entity-resolver2"), false, false),
    XML_1_1(sax("xml-1.1"), false, false),
    SECURE_PROCESSING(XMLConstants.FEATURE_SECURE_PROCESSING, true, false),

    // Xerces's names, which most code that hardens a parser sets.
    DISALLOW_DOCTYPE("http://apache.org/xml/features/disallow-doctype-decl", false, true),
    LOAD_EXTERNAL_DTD("http://apache.org/xml/features/nonvalidating/load-external-dtd", true, true);

    private final String uri;
    private final boolean initial;
    private final boolean adjustable;

    SaxFeature(String uri, boolean initial, boolean adjustable) {
        this.uri = uri;
        this.initial = initial;
        this.adjustable = adjustable;
    }

    public static SaxFeature named(String uri) throws SAXNotRecognizedException {
        for (SaxFeature feature : values()) {
            if (feature.uri.equals(uri)) {
                return feature;
            }
        }
        throw new SAXNotRecognizedException(ErrorText.oneLine(uri));
    }

    public boolean initial() {
        return initial;
    }

    public boolean isAdjustable() {
        return adjustable;
    }

    private static String sax(String name) {
        return "http://xml.org/sax/features/" + name;
    }
}
