package dev.brine.fuzz;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The kinds of document on which xmllint (libxml2 2.9.14) and Brine differ, each with what XML 1.0 (fifth edition) or
 * Namespaces in XML 1.0 (third edition) says. A ruling needs both the complaint and the trait of the document that
 * explains it, so that it covers no more than it has settled. Documents are bytes, held as Latin-1.
 */
enum Ruling {
    VERSION_WITHOUT_DIGITS(
            "XML production 26: a digit must follow \"1.\"",
            "Brine: expected the version .*found \"1\\.\"",
            "v\\x00?e\\x00?r\\x00?s|\\A" + Ruling.EBCDIC,
            "<?xml version='1.'?><a/>"),
    DOCTYPE_WITHOUT_SPACE(
            "XML production 28: white space must follow <!DOCTYPE",
            "Brine: expected white space after <!DOCTYPE",
            "<!DOCTYPE\\S",
            "<!DOCTYPEa><a/>"),
    SUBSET_AFTER_THE_DOCTYPE(
            "XML production 28: the internal subset stands inside the DOCTYPE",
            "Brine: expected a root element, found \"\\[\"",
            "<!DOCTYPE[^\\[>]*>\\[",
            "<!DOCTYPE a>[]><a/>"),
    EBCDIC_WITHOUT_A_DECLARATION(
            "XML 4.3.3: input with no mark and no declaration must be UTF-8",
            "Brine: expected a root element, found \"L\"",
            "\\A" + Ruling.EBCDIC + "[^\\x93]",
            "Lo\u00A7\u0094onL\u00A3an"),
    STANDALONE_WITHOUT_SPACE(
            "XML production 32: white space must come before standalone",
            "Brine: expected white space before standalone",
            "[\"']standalone",
            "<?xml version='1.0' encoding='UTF-8'standalone='no'?><a/>"),
    NUL_AFTER_THE_ROOT(
            "XML production 2: U+0000 is no character, and does not end the input",
            "Brine: the character U\\+0000 is not allowed",
            "\\x00",
            "<a/>\0"),
    BAD_BYTES_AFTER_THE_ROOT(
            "XML 4.3.3: bytes that are not legal in the encoding are a fatal error",
            "Brine: (the input is cut off in the middle of a character|byte .* is not (Shift_JIS|windows-1252))",
            "\\A(\\xFE\\xFF|\\xFF\\xFE|<\\?xml[^>]*encoding)",
            "\u00FE\u00FF\0<\0a\0/\0>\0"),
    MISSPELT_ENCODING(
            "XML 4.3.3: an encoding that the processor does not know is a fatal error",
            "Brine: the encoding .* is not known",
            "encoding|\\A" + Ruling.EBCDIC,
            "<?xml version='1.0' encoding='ISO-88591'?><a/>"),
    MARK_AGAINST_DECLARATION(
            "XML 4.3.3: input in another encoding than it declares is a fatal error",
            "Brine: the declaration says .*, but the input starts as UTF-8",
            "\\A\\xEF\\xBB\\xBF",
            "\u00EF\u00BB\u00BF<?xml version='1.0' encoding='windows-1252'?><a/>"),
    CDATA_END_IN_AN_ENTITY(
            "XML 4.3.2: an entity used in content must be content, even if an attribute used it first",
            "Brine: in the entity .*]]>.* is not allowed in text",
            "<!ENTITY [^>]*]]>",
            "<!DOCTYPE a [<!ENTITY e ']]>'>]><a k='&e;'>&e;</a>"),
    UNQUALIFIED_NAME_IN_THE_DTD(
            "Namespaces, productions 16 to 21: names in declarations are qualified names too",
            "Brine: .*is not of the form name or prefix:name",
            "<!DOCTYPE",
            "<!DOCTYPE a [<!ELEMENT a: ANY>]><a/>"),
    COLON_IN_A_REFERENCE(
            "Namespaces 7: no entity or notation name has a colon",
            "Brine: .*the name .* has a colon",
            "<!DOCTYPE",
            "<!DOCTYPE a SYSTEM 'a.dtd'><a>&p:e;</a>"),
    WIDE_ENCODING_WITHOUT_A_MARK(
            "Brine departs from XML 4.3.3 on purpose: it reads UTF-16 and UTF-32 that have no mark or declaration",
            "xmllint: (Document is empty|Char 0x0 out of allowed range|StartTag: invalid element name)",
            "\\A(\\x00+<|<\\x00)",
            "\0<\0a\0/\0>"),
    UTF_32(
            "XML 4.3.3 and appendix F: a processor may read encodings beyond UTF-8 and UTF-16",
            "xmllint: ",
            "\\A\\x00\\x00\\xFE\\xFF",
            "\0\0\u00FE\u00FF\0\0\0<\0\0\0a\0\0\0/\0\0\0>"),
    ENTITY_THAT_MAY_BE_DECLARED_ELSEWHERE(
            "XML 4.1: after a parameter entity reference, an undeclared entity is only invalid",
            "xmllint: Entity '.*' not defined",
            "\\A(?!.*standalone=.yes).*%[^\\s;]+;",
            "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p.ent'>%p;]><a>&e;</a>"),
    UNDECLARED_PARAMETER_ENTITY(
            "XML production 69: an undeclared parameter entity is only invalid",
            "xmllint: PEReference: .* not found",
            "%[^\\s;]+;",
            "<!DOCTYPE a [%p;]><a/>"),
    DECLARATION_AFTER_AN_UNREAD_ENTITY(
            "XML 5.1: declarations after a parameter entity that was not read must not be processed",
            "xmllint: ",
            "<!ENTITY % (\\w+) SYSTEM [^>]*>%\\1;.*(<!ENTITY (\\w+) \"[^\"]*(<|&|]]>).*&\\3;|<!ATTLIST [^>]*:)",
            "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p.ent'>%p;<!ENTITY e \"<\">]><a>&e;</a>"),
    ODD_SYSTEM_ID(
            "XML production 11 and 4.2.2: a system id may hold any character, and a fragment is no fatal error",
            "xmllint: (Fragment not allowed|Invalid URI)",
            "<!ENTITY",
            "<!DOCTYPE a [<!ENTITY % p SYSTEM 'p.ent#part'>]><a/>"),
    NAMESPACE_THAT_IS_NO_URI(
            "Namespaces 8: a processor need not check that a namespace name is a URI",
            "xmllint: xmlns\\S*: '(.*' is not a valid URI|[^']*\\z)",
            "xmlns",
            "<a xmlns='not a URI'/>");

    /** How {@code <?xm} is spelt in EBCDIC. */
    private static final String EBCDIC = "\\x4C\\x6F\\xA7\\x94";

    final String rule;
    final String example;
    private final Pattern difference;
    private final Pattern trait;

    Ruling(String rule, String difference, String trait, String example) {
        this.rule = rule;
        this.difference = Pattern.compile(difference, Pattern.DOTALL);
        this.trait = Pattern.compile(trait, Pattern.DOTALL);
        this.example = example;
    }

    /** {@code difference} is the name of the one that rejects the document, a colon, and its complaint. */
    static Optional<Ruling> find(String difference, String document) {
        return Arrays.stream(values())
                .filter(ruling -> ruling.difference.matcher(difference).lookingAt()
                        && ruling.trait.matcher(document).find())
                .findFirst();
    }

    boolean brineAccepts() {
        return difference.pattern().startsWith("xmllint");
    }
}
