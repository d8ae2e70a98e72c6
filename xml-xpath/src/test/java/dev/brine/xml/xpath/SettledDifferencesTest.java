package dev.brine.xml.xpath;

import static dev.brine.xml.xpath.Queries.parse;
import static dev.brine.xml.xpath.Queries.string;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.parser.DocumentView;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Queries on which the XPath of JDK 17 gives another result, or fails, with the section of XPath 1.0 that decides. */
class SettledDifferencesTest {
    private static final DocumentView DOCUMENT = parse(
            "<!--0--><r k='0' xmlns:p='urn:p'><a k='1' v='2'><b k='1'/></a><a><c><b k='1'/></c><b k='2'/></a></r><!--1-->");

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            2.2 preceding holds nodes before the root  => count(/r/preceding::node())           => 1
            2.2 the root precedes what follows it      => count(/comment()[2]/preceding::*)     => 7
            2.2 a descendant is not its own            => count(descendant::node()//r)          => 0
            2.2 an attribute has no siblings           => count(/r/@k/following-sibling::node()) => 0
            2.4 last() is the size before any filter   => count(//b/parent::*[last() != position()][@k]) => 0
            2.4 a fraction equals no position          => count(//a[1.5])                       => 0
            2.5 // counts positions under each parent  => count(//*[sum(@k)])                   => 4
            3.3 a union can be an operand              => (//@k | //@v) + (1 + 1)               => 2
            3.5 minus signs can be repeated            => --1                                   => 1
            3.6 a character is a code point            => string-length('a😀')                  => 2
            3.6 a character is a code point            => substring('😀ab😀', 2, 2)             => ab
            3.6 a character is a code point            => translate('a😀b', '😀ab', 'x😁')      => 😁x
            4.1 the name of the first node             => name(//*)                             => r
            4.2 a negative length selects nothing      => substring('abc', 2, -1)               => ``
            4.2 no position is at least NaN            => substring('abc', 0 div 0)             => ``
            4.2 no more digits than are needed         => 1 div 17592186044416                  => 0.00000000000005684341886080802
            4.2 no more digits than are needed         => 200000000000000000000000              => 200000000000000000000000
            4.4 round gives the closest integer        => round(0.49999999999999994)            => 0
            4.4 round gives the closest integer        => round(4503599627370497)               => 4503599627370497
            5.4 each element has its own namespaces    => count(//namespace::p)                 => 7
            5.4 each element has its own namespaces    => name(//c/namespace::p/..)             => c
            """)
    void followsTheSpecification(String rule, String query, String expected) {
        assertEquals(expected, string(query, DOCUMENT), rule);
    }
}
