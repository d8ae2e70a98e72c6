package dev.brine.xml.pickle.xsd;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.text.Blanks;
import dev.brine.xml.pickle.text.NameSyntax;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which names a schema can hold, and the names that it makes up. */
final class XsdNames {
    static final String XS = "http://www.w3.org/2001/XMLSchema";

    private static final List<String> BUILT_IN_TYPES = Blanks.split("""
            anyType anySimpleType string normalizedString token language Name NCName NMTOKEN NMTOKENS ID IDREF IDREFS
            ENTITY ENTITIES NOTATION QName anyURI boolean base64Binary hexBinary float double decimal integer long int
            short byte nonNegativeInteger positiveInteger nonPositiveInteger negativeInteger unsignedLong unsignedInt
            unsignedShort unsignedByte duration dateTime time date gYear gYearMonth gMonth gMonthDay gDay
            """);

    private final Set<Name> taken = new HashSet<>();
    private final Map<Name, Integer> lastNumbers = new HashMap<>();

    /** A schema holds a namespace as an {@code xs:anyURI}, which loses white space and refuses some texts. */
    static boolean canDeclare(Name name) {
        String uri = name.namespace();
        if (!NameSyntax.isLocalName(name.local()) || !Blanks.collapse(uri).equals(uri) || !TextTypes.isWritable(uri)) {
            return false;
        }
        try {
            // A validator escapes these characters before it looks.
            return uri.isEmpty()
                    || !new URI(uri.replaceAll("[^!-~]|[<>\"{}|\\\\^`]", "%20"))
                            .toString()
                            .isEmpty();
        } catch (URISyntaxException e) {
            return false;
        }
    }

    static boolean isBuiltInType(Name name) {
        return name.namespace().equals(XS) && BUILT_IN_TYPES.contains(name.local());
    }

    void reserve(Name name) {
        taken.add(name);
    }

    /** Returns the name, with a number at its end if it has been given out. */
    Name fresh(String namespace, String local) {
        Name wanted = Name.of(namespace, local);
        Name name = wanted;
        while (isBuiltInType(name) || !taken.add(name)) {
            name = Name.of(namespace, local + (lastNumbers.merge(wanted, 1, Integer::sum) + 1));
        }
        return name;
    }

    /** Returns a name for the type of an element or attribute: OrderType for order. */
    Name freshType(String namespace, String user) {
        char first = user.charAt(0);
        String local = (first < 0x80 ? Character.toUpperCase(first) : first) + user.substring(1);
        return fresh(namespace, local.endsWith("Type") ? local : local + "Type");
    }
}
