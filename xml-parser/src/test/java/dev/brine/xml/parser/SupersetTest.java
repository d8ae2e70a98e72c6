package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.refuse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SupersetTest {
    private static final XmlParser STANDARD = XmlParser.standard();
    private static final XmlParser LENIENT = XmlParser.lenient();

    private static byte[] document(String declared, String actual, String text) {
        return ("<?xml version='1.0' encoding='" + declared + "'?>\n<t>" + text + "</t>")
                .getBytes(Charset.forName(actual));
    }

    @ParameterizedTest
    @CsvSource({
        "gb2312,GBK,朱镕基,2:5",
        "gb2312,GBK,喆,2:4",
        "csGB2312,GB18030,中🦉,2:5",
        "GBK,GB18030,中ß,2:5",
        "GBK,x-mswin-936,5€,2:5",
        "Shift_JIS,windows-31j,①髙橋㈱,2:4",
        "EUC-JP,x-eucJP-Open,日本①,2:6",
        "EUC-KR,x-windows-949,똠방각하,2:4",
        "ks_c_5601-1987,x-windows-949,한뷁,2:5",
        "Big5,Big5-HKSCS,香港嘅,2:6",
        "Big5,x-MS950-HKSCS,5€,2:5",
        "TIS-620,x-windows-874,ไทย…,2:7",
        "us-ascii,UTF-8,é日🦉,2:4"
    })
    void theStandardParserNamesTheSupersetAndTheLenientOneReadsIt(
            String declared, String actual, String text, String position) {
        byte[] xml = document(declared, actual, text);
        assertError(refuse(STANDARD, xml), position, "superset " + actual, "XmlParser.lenient()", "withEncoding");
        assertEquals(text, read(LENIENT, xml).root().text());
        assertEquals(text, read(STANDARD, document(actual, actual, text)).root().text());

        String longText = (text + " ").repeat(2500);
        assertEquals(
                longText,
                LENIENT.parse(document(declared, actual, longText)).root().text());
    }

    @Test
    void anOverrideIsWidenedToo() {
        XmlParser parser = LENIENT.withEncoding(Charset.forName("GB2312"));
        assertEquals("镕", read(parser, document("UTF-8", "GBK", "镕")).root().text());
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS,〜−¢", "GB2312,・―", "Big5,•ヾ", "EUC-KR,㉾", "ISO-8859-1,é\u0093x"})
    void whatTheDeclaredCharsetHasKeepsItsMeaning(String charset, String text) {
        assertEquals(
                text, read(LENIENT, document(charset, charset, text)).root().text());
    }

    @ParameterizedTest
    @CsvSource({"gb2312,中文", "gb2312,这是一个很长的句子用来测试编码的正确性啊", "EUC-KR,한국어", "Shift_JIS,髙橋", "TIS-620,ตา"})
    void utf8UnderAWrongNameIsNotTakenForASuperset(String declared, String text) {
        byte[] xml = document(declared, "UTF-8", text);
        String reason = refuse(LENIENT, xml).reason();
        assertEquals(reason, refuse(STANDARD, xml).reason());
        assertFalse(reason.contains("superset"), reason);
    }

    @Test
    void whatNoSupersetHasIsStillAnError() {
        byte[] xml = document("us-ascii", "ISO-8859-1", "café");
        assertError(refuse(LENIENT, xml), "2:7", "0xE9 is not US-ASCII");
        assertFalse(refuse(STANDARD, xml).reason().contains("lenient"));
    }
}
