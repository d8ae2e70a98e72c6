package dev.brine.xml.xpath;

import static dev.brine.xml.xpath.Queries.parse;
import static dev.brine.xml.xpath.Queries.selected;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.Location;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.DocumentView;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QueryErrorsTest {
    private static final DocumentView DOCUMENT =
            parse("<r xmlns:p='urn:p'><a n='1'>Ab</a><b n='2'>it's</b><p:c n='3'/></r>");

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            ``              => 1  => expected a path, a value or a function, found the end of the query
            //a[@b >]       => 9  => expected a path, a value or a function, found "]"
            //a[@b          => 7  => expected an operator or "]", found the end of the query
            //a]            => 4  => expected an operator or the end of the query, found "]"
            a/              => 3  => expected a name, "*" or a test such as text(), found the end of the query
            ///a            => 3  => expected a name, "*" or a test such as text(), found "/"
            (a              => 3  => expected an operator or ")", found the end of the query
            a b             => 3  => expected an operator or the end of the query, found "b"
            a order         => 3  => expected an operator or the end of the query, found "order"
            a :b            => 3  => expected an operator or the end of the query, found ":"
            a\u00A0= 1      => 2  => expected an operator or the end of the query, found the character U+00A0
            '😀' = 'x       => 7  => the string has no closing '
            $ v             => 2  => expected a variable's name after $, found " "
            kid::a          => 1  => there is no axis "kid"
            size(a)         => 1  => XPath 1.0 has no function "size"
            text(1)         => 6  => expected ")", found "1"
            processing-instruction(a) => 24 => expected a target in quotes or ")", found "a"
            1 + count()     => 5  => count() takes 1 argument, found 0
            concat('a')     => 1  => concat() takes 2 or more arguments, found 1
            substring('a')  => 1  => substring() takes 2 or 3 arguments, found 1
            true(1)         => 1  => true() takes 0 arguments, found 1
            concat(1, 2,)   => 13 => expected a path, a value or a function, found ")"
            count('a')      => 7  => expected nodes in count(), found a string
            a | 1           => 5  => expected nodes after "|", found a number
            'a'[1]          => 1  => expected nodes before "[", found a string
            (a = b)/c       => 1  => expected nodes before "/", found a boolean
            """)
    void aBadQueryIsAnErrorWithItsColumn(String query, int column, String reason) {
        XmlException error = assertThrows(XmlException.class, () -> XPath.compile(query));

        assertEquals("XPath " + XmlException.quote(query) + ":1:" + column + ": " + reason, error.getMessage());
        assertEquals(XmlException.Kind.SYNTAX, error.kind());
    }

    @Test
    void aQueryOfSeveralLinesHasLinesAndOffsets() {
        XmlException error = assertThrows(XmlException.class, () -> XPath.compile("é\r\n  or\n\tnope()"));

        assertEquals(Optional.of(Location.of(3, 2, 10, 4)), error.location());
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            *[@n == 1]            => write = to compare        => *[@n = 1]                        => Ab
            *[@n eq 1]            => write = to compare        => *[@n = 1]                        => Ab
            *[@n ne 1]            => write != for unequal      => *[@n != 1]                       => it's
            *[@n <> 1]            => write != for unequal      => *[@n != 1]                       => it's
            *[@n gt 1]            => write <, <=, > or >=      => *[@n > 1]                        => it's
            *[@n &gt; 1]          => write <, <=, > or >=      => *[@n > 1]                        => it's
            a && b                => write "and"               => a and b                          => true
            a OR b                => write "or"                => a or b                           => true
            a || b                => concat(a, b)              => concat(a, b)                     => Abit's
            !a                    => write not(a)              => not(a)                           => false
            a ! @n                => a/b for a path            => a/@n                             => 1
            7 % 4                 => write "mod"               => 7 mod 4                          => 3
            7 / 2                 => write div                 => 7 div 2                          => 3.5
            a/@n / 2              => write div                 => a/@n div 2                       => 0.5
            7 idiv 2              => floor(a div b)            => floor(7 div 2)                   => 3
            b union a             => write a | b               => b | a                            => Ab
            * intersect b         => a[count(. | b) = count(b)]  => *[count(. | /r/b) = count(/r/b)]  => it's
            * except a            => a[count(. | b) != count(b)] => *[count(. | /r/a) != count(/r/a)] => it's
            *[position() = 2 to 5] => [position() >= 2 and position() <= 5] => *[position() >= 2 and position() <= 5] => it's
            *:c/@n                => *[local-name() = 'name']  => *[local-name() = 'c']/@n         => 3
            {urn:p}c/@n           => write prefix:name         => q:c/@n                           => 3
            Q{urn:p}c/@n          => write prefix:name         => q:c/@n                           => 3
            1e3                   => without an exponent       => 1000                             => 1000
            b = 'it''s'           => pass it with withVariable => b = $text                        => true
            b = 'it\\'s'          => pass it with withVariable => b = $text                        => true
            a = “Ab”              => straight quotes           => a = "Ab"                         => true
            a (: first :)         => has no comments           => a                                => Ab
            (: first :) a         => has no comments           => a                                => Ab
            /r/(b | c)            => write a/b | a/c           => /r/b | /r/c                      => it's
            *[@n = (2, 3)]        => x = 1 or x = 2            => *[@n = 2 or @n = 3]              => it's
            .[a]                  => self::node()[a]           => name(self::node()[a])            => r
            a/..[b]               => parent::node()[a]         => name(a/parent::node()[b])        => r
            some $x in * satisfies $x/@n = 2  => a[test] for some => boolean(*[@n = 2])            => true
            every $x in * satisfies $x/@n > 0 => not(a[not(test)]) => not(*[not(@n > 0)])          => true
            if (a) then b else a  => a[test] | b[not(test)]    => b[../a] | a[not(../a)]           => it's
            a/name()              => write name(path)          => name(a)                          => a
            fn:count(*)           => without a prefix          => count(*)                         => 3
            ends-with(a, 'b')     => substring(a, string-length(a) - string-length(b) + 1) = b => substring(a, string-length(a) - string-length('b') + 1) = 'b' => true
            lower-case(a)         => translate(a, 'ABC', 'abc') => translate(a, 'ABC', 'abc')      => ab
            upper-case(a)         => translate(a, 'abc', 'ABC') => translate(a, 'abc', 'ABC')      => AB
            exists(a)             => write boolean(a)          => boolean(a)                       => true
            empty(a)              => write not(a)              => not(a)                           => false
            *[@n > current()/a/@n] => pass the node with withVariable => *[@n > $current/a/@n]     => it's
            """)
    void theAdviceForAHabitWorks(String habit, String advice, String instead, String result) {
        String reason =
                assertThrows(XmlException.class, () -> XPath.compile(habit)).reason();
        XPath followed = XPath.compile(instead)
                .withNamespace("q", "urn:p")
                .withVariable("text", "it's")
                .withVariable("current", DOCUMENT.root());

        assertTrue(reason.contains(advice), reason);
        assertEquals(result, followed.string(DOCUMENT.root()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"max(//@n)", "for $n in //@n return $n"})
    void whatXPathCannotDoIsLeftToCode(String query) {
        String reason =
                assertThrows(XmlException.class, () -> XPath.compile(query)).reason();

        assertTrue(reason.endsWith("select the nodes, and do the rest in your own code"), reason);
        assertEquals(List.of(1, 2, 3), XPath.compile("//@n").values(DOCUMENT, Integer::valueOf));
    }

    @Test
    void anUnboundPrefixFailsEvenWhereItIsNeverReached() {
        XPath query = XPath.compile("/none/p:c | //p:c/@n");

        assertEquals(
                "XPath \"/none/p:c | //p:c/@n\":1:7: the prefix \"p\" is not bound; bind it with "
                        + "withNamespace(\"p\", uri), or take an element's prefixes with withNamespacesOf",
                messageOf(() -> query.string(DOCUMENT)));
        assertEquals("3", query.withNamespace("p", "urn:p").string(DOCUMENT));
        assertEquals("3", query.withNamespacesOf(DOCUMENT.root()).string(DOCUMENT));
    }

    @Test
    void aVariableNeedsAValueOfTheRightType() {
        XPath query = XPath.compile("true() or $v/a");

        assertEquals(
                "XPath \"true() or $v/a\":1:11: the variable \"v\" has no value; give it one with withVariable(\"v\", value)",
                messageOf(() -> query.test(DOCUMENT)));
        assertEquals(
                "XPath \"true() or $v/a\":1:11: expected nodes, but the variable \"v\" is a string",
                messageOf(() -> query.withVariable("v", "/r").test(DOCUMENT)));
        assertTrue(query.withVariable("v", DOCUMENT.root()).test(DOCUMENT));
    }

    @Test
    void askingForTheWrongKindOfResultIsAnError() {
        XPath count = XPath.compile("count(//a)");
        XPath mixed = XPath.compile("//a | //a/text()");

        assertEquals(
                "XPath \"count(//a)\":1:1: the query gives a number, not nodes; run it with string, number or test",
                messageOf(() -> count.elements(DOCUMENT)));
        assertEquals("1 1.0 true", count.string(DOCUMENT) + " " + count.number(DOCUMENT) + " " + count.test(DOCUMENT));
        assertEquals(
                "1:29: /r/a: \"//a | //a/text()\" selects this TextView, which is no ElementView; "
                        + "nodes and strings take every kind",
                messageOf(() -> mixed.elements(DOCUMENT)));
        assertEquals("a (Ab)", selected(mixed, DOCUMENT));
        assertEquals(List.of("Ab", "Ab"), mixed.strings(DOCUMENT));
    }

    private static String messageOf(Executable action) {
        return assertThrows(XmlException.class, action).getMessage();
    }
}
