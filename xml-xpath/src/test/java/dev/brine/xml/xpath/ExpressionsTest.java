package dev.brine.xml.xpath;

import static dev.brine.xml.xpath.Queries.parse;
import static dev.brine.xml.xpath.Queries.string;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.parser.DocumentView;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionsTest {
    private static final DocumentView DOCUMENT = parse("""
            <!DOCTYPE r [<!ATTLIST n key ID #IMPLIED unit CDATA 'kg'>]>
            <r xmlns:p='urn:p' xml:lang='en-GB' refs=' c  a nil'><n key='a'>1</n><n key='b' xml:lang='de'> 2 </n>\
            <n key='c' p:x='y'>3</n><div>6</div><mod>4</mod><s>x</s><p:q/><?pi data?><a-b>7</a-b><or/><名前>8</名前></r>""");

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            1 + 2 * 3 - 4 div 8                 => 6.5
            10 - 3 - 2                          => 5
            -5 mod 2                            => -1
            5 mod -2                            => 1
            1 div -0                            => -Infinity
            0 div 0                             => NaN
            -0                                  => 0
            1.                                  => 1
            .5+.5                               => 1
            1div 2                              => 0.5
            div div mod                         => 1.5
            div mod mod                         => 2
            * * *                               => 1
            a-b - 1                             => 6
            a-b -1                              => 6
            or or or                            => true
            名前                                => 8
            -n | div                            => -1
            1 or 0 and 0                        => true
            3 > 2 > 1                           => false
            1 < 2 = 2 < 3                       => true
            1 = '1.0'                           => true
            '1' = '1.0'                         => false
            'a' < 'b'                           => false
            true() = 'false'                    => true
            true() > 0.5                        => true
            0 div 0 != 0 div 0                  => true
            n = 2                               => true
            n = '2'                             => false
            n != 2                              => true
            n > 3                               => false
            3 > n                               => true
            n < mod                             => true
            n >= mod                            => false
            n = n[2]                            => true
            n != n                              => true
            s != s                              => false
            s != 1                              => true
            none != 1                           => false
            none = none                         => false
            none = false()                      => true
            s >= true()                         => true
            count(n[. = ../n[last()]])          => 1
            count(n[/r/n != number(.)])         => 3
            count(n[/r/n[1] != number(.)])      => 2
            count(n[. - 1 = /r/n])              => 2
            count(n[. > sum(../n) div 3])       => 1
            1000000 * 1000000 * 1000000 * 1000  => 1000000000000000000000
            1 div 10000000                      => 0.0000001
            0.1 + 0.2                           => 0.30000000000000004
            9007199254740993                    => 9007199254740992
            number(' -1.50 ')                   => -1.5
            number('+1')                        => NaN
            number('1e3')                       => NaN
            number('1d')                        => NaN
            number('Infinity')                  => NaN
            number('- 1')                       => NaN
            number('.')                         => NaN
            number('1.2.3')                     => NaN
            number('')                          => NaN
            number(true())                      => 1
            sum(n)                              => 6
            sum(none)                           => 0
            sum(*)                              => NaN
            floor(-1.5)                         => -2
            ceiling(-1.5)                       => -1
            round(2.5)                          => 3
            round(-2.5)                         => -2
            1 div round(-0.5)                   => -Infinity
            round(0 div 0)                      => NaN
            round(-1 div 0)                     => -Infinity
            boolean(0 div 0)                    => false
            boolean(' ')                        => true
            not(none)                           => true
            concat(position(), '/', last())     => 1/1
            concat('a', "'", 1, true(), n)      => a'1true1
            starts-with('abc', '')              => true
            contains('abc', 'bd')               => false
            substring-before('a/b/c', '/')      => a
            substring-before('abc', '-')        => ``
            substring-after('a/b/c', '/')       => b/c
            substring-after('abc', '')          => abc
            substring('12345', 2)               => 2345
            substring('12345', 1.5, 2.6)        => 234
            substring('12345', 0, 3)            => 12
            substring('12345', 1, 0 div 0)      => ``
            substring('12345', -42, 1 div 0)    => 12345
            substring('12345', -1 div 0, 1 div 0) => ``
            substring('12345', -1 div 0)        => 12345
            normalize-space('  a   b ')         => a b
            string-length(normalize-space('\u2003')) => 1
            translate('--aaa--', 'abc-', 'ABC') => AAA
            translate('ab', 'aab', 'xyz!')      => xz
            name(n/@*[2])                       => unit
            name(n[3]/@*[2])                    => p:x
            local-name(n[3]/@*[2])              => x
            namespace-uri(n[3]/@*[2])           => urn:p
            name()                              => r
            name(/)                             => ``
            name(none)                          => ``
            name(processing-instruction())      => pi
            name(namespace::p)                  => p
            namespace::p                        => urn:p
            namespace-uri(namespace::p)         => ``
            count(@*)                           => 2
            @xml:lang                           => en-GB
            lang('EN')                          => true
            lang('en-gb')                       => true
            lang('e')                           => false
            count(n[lang('en')])                => 2
            count(n/@key[lang('de')])           => 1
            count(/self::node()[lang('en')])    => 0
            sum(id(@refs))                      => 4
            id('c a')                           => 1
            count(id(n/@key))                   => 3
            count(id('a a kg'))                 => 1
            """)
    void evaluates(String query, String expected) {
        assertEquals(expected, string(query, DOCUMENT.root()));
    }

    @Test
    void aNumberIsWrittenSoThatItReadsBack() {
        Random random = new Random(1);
        XPath text = XPath.compile("string($n)");
        for (int i = 0; i < 600; i++) {
            double number = i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextInt() / 1000.0;
            if (Double.isFinite(number)) {
                String written = text.withVariable("n", number).string(DOCUMENT);

                assertEquals(number, Double.parseDouble(written));
                assertEquals(number, XPath.compile(written).number(DOCUMENT));
            }
        }
    }

    @Test
    void translatesWithALongTable() {
        String table = "x".repeat(200) + "ab";

        assertEquals("Bc-", string("translate('bcx', '" + table + "', '" + "-".repeat(200) + "AB')", DOCUMENT));
    }
}
