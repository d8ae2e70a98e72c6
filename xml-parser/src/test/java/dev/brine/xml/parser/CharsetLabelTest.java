package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.assertError;
import static dev.brine.xml.parser.Ways.read;
import static dev.brine.xml.parser.Ways.refuse;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CharsetLabelTest {
    /** The JVM's name of a charset, and then its other names in IANA's registry. */
    private static final String REGISTRY = """
            US-ASCII ANSI_X3.4-1968 iso-ir-6 ANSI_X3.4-1986 ISO_646.irv:1991 ASCII ISO646-US us IBM367 cp367 csASCII
            ISO-8859-1 ISO_8859-1:1987 iso-ir-100 ISO_8859-1 latin1 l1 IBM819 CP819 csISOLatin1
            ISO-8859-2 ISO_8859-2:1987 iso-ir-101 ISO_8859-2 latin2 l2 csISOLatin2
            ISO-8859-3 ISO_8859-3:1988 iso-ir-109 ISO_8859-3 latin3 l3 csISOLatin3
            ISO-8859-4 ISO_8859-4:1988 iso-ir-110 ISO_8859-4 latin4 l4 csISOLatin4
            ISO-8859-5 ISO_8859-5:1988 iso-ir-144 ISO_8859-5 cyrillic csISOLatinCyrillic
            ISO-8859-6 ISO_8859-6:1987 iso-ir-127 ISO_8859-6 ECMA-114 ASMO-708 arabic csISOLatinArabic
            ISO-8859-6 ISO_8859-6-E csISO88596E ISO-8859-6-E ISO_8859-6-I csISO88596I ISO-8859-6-I
            ISO-8859-7 ISO_8859-7:1987 iso-ir-126 ISO_8859-7 ELOT_928 ECMA-118 greek greek8 csISOLatinGreek
            ISO-8859-8 ISO_8859-8:1988 iso-ir-138 ISO_8859-8 hebrew csISOLatinHebrew
            ISO-8859-8 ISO_8859-8-E csISO88598E ISO-8859-8-E ISO_8859-8-I csISO88598I ISO-8859-8-I
            ISO-8859-9 ISO_8859-9:1989 iso-ir-148 ISO_8859-9 latin5 l5 csISOLatin5
            ISO-8859-13 csISO885913
            ISO-8859-15 ISO_8859-15 Latin-9 csISO885915
            ISO-8859-16 iso-ir-226 ISO_8859-16:2001 ISO_8859-16 latin10 l10 csISO885916
            JIS_X0201 X0201 csHalfWidthKatakana JIS_C6220-1969-jp JIS_C6220-1969 iso-ir-13 katakana x0201-7
            JIS_X0201 csISO13JISC6220jp
            Shift_JIS MS_Kanji csShiftJIS
            windows-31j csWindows31J
            EUC-JP Extended_UNIX_Code_Packed_Format_for_Japanese csEUCPkdFmtJapanese
            ISO-2022-JP csISO2022JP JIS_Encoding csJISEncoding
            ISO-2022-JP-2 csISO2022JP2
            x-windows-50220 CP50220 csCP50220
            EUC-KR csEUCKR KS_C_5601-1987 iso-ir-149 KS_C_5601-1989 KSC_5601 korean csKSC56011987
            ISO-2022-KR csISO2022KR
            GB2312 csGB2312 GB_2312-80 iso-ir-58 chinese csISO58GB231280
            GBK CP936 MS936 windows-936 csGBK
            GB18030 csGB18030
            Big5 csBig5
            Big5-HKSCS csBig5HKSCS
            UTF-8 csUTF8
            CESU-8 csCESU8 csCESU-8
            UTF-16 csUTF16 ISO-10646-UCS-2 csUnicode
            UTF-16BE csUTF16BE
            UTF-16LE csUTF16LE
            UTF-32 csUTF32 ISO-10646-UCS-4 csUCS4
            UTF-32BE csUTF32BE
            UTF-32LE csUTF32LE
            KOI8-R csKOI8R
            KOI8-U csKOI8U
            TIS-620 csTIS620
            x-MacRoman macintosh mac csMacintosh
            x-windows-874 windows-874 cswindows874
            windows-1250 cswindows1250
            windows-1251 cswindows1251
            windows-1252 cswindows1252
            windows-1253 cswindows1253
            windows-1254 cswindows1254
            windows-1255 cswindows1255
            windows-1256 cswindows1256
            windows-1257 cswindows1257
            windows-1258 cswindows1258
            IBM037 cp037 ebcdic-cp-us ebcdic-cp-ca ebcdic-cp-wt ebcdic-cp-nl csIBM037
            IBM273 CP273 csIBM273
            IBM277 EBCDIC-CP-DK EBCDIC-CP-NO csIBM277
            IBM278 CP278 ebcdic-cp-fi ebcdic-cp-se csIBM278
            IBM280 CP280 ebcdic-cp-it csIBM280
            IBM284 CP284 ebcdic-cp-es csIBM284
            IBM285 CP285 ebcdic-cp-gb csIBM285
            IBM290 cp290 EBCDIC-JP-kana csIBM290
            IBM297 cp297 ebcdic-cp-fr csIBM297
            IBM420 cp420 ebcdic-cp-ar1 csIBM420
            IBM424 cp424 ebcdic-cp-he csIBM424
            IBM437 cp437 437 csPC8CodePage437
            IBM500 CP500 ebcdic-cp-be ebcdic-cp-ch csIBM500
            IBM775 cp775 csPC775Baltic
            IBM850 cp850 850 csPC850Multilingual
            IBM852 cp852 852 csPCp852
            IBM855 cp855 855 csIBM855
            IBM857 cp857 857 csIBM857
            IBM860 cp860 860 csIBM860
            IBM861 cp861 861 cp-is csIBM861
            IBM862 cp862 862 csPC862LatinHebrew
            IBM863 cp863 863 csIBM863
            IBM864 cp864 csIBM864
            IBM865 cp865 865 csIBM865
            IBM866 cp866 866 csIBM866
            IBM868 CP868 cp-ar csIBM868
            IBM869 cp869 869 cp-gr csIBM869
            IBM870 CP870 ebcdic-cp-roece ebcdic-cp-yu csIBM870
            IBM871 CP871 ebcdic-cp-is csIBM871
            IBM918 CP918 ebcdic-cp-ar2 csIBM918
            IBM1026 CP1026 csIBM1026
            IBM1047 IBM-1047 csIBM1047
            IBM-Thai csIBMThai
            IBM00858 CCSID00858 CP00858 PC-Multilingual-850+euro csIBM00858
            IBM01140 CCSID01140 CP01140 ebcdic-us-37+euro csIBM01140
            IBM01141 CCSID01141 CP01141 ebcdic-de-273+euro csIBM01141
            IBM01142 CCSID01142 CP01142 ebcdic-dk-277+euro ebcdic-no-277+euro csIBM01142
            IBM01143 CCSID01143 CP01143 ebcdic-fi-278+euro ebcdic-se-278+euro csIBM01143
            IBM01144 CCSID01144 CP01144 ebcdic-it-280+euro csIBM01144
            IBM01145 CCSID01145 CP01145 ebcdic-es-284+euro csIBM01145
            IBM01146 CCSID01146 CP01146 ebcdic-gb-285+euro csIBM01146
            IBM01147 CCSID01147 CP01147 ebcdic-fr-297+euro csIBM01147
            IBM01148 CCSID01148 CP01148 ebcdic-international-500+euro csIBM01148
            IBM01149 CCSID01149 CP01149 ebcdic-is-871+euro csIBM01149
            """;

    private static String declaring(String label, String text) {
        return "<?xml version=\"1.0\" encoding=\"" + label + "\"?><t>" + text + "</t>";
    }

    @Test
    void everyRegisteredNameOfACharsetOfTheJvmIsRead() {
        assertAll(REGISTRY.lines().flatMap(CharsetLabelTest::checks));
    }

    private static Stream<Executable> checks(String line) {
        List<String> labels = List.of(line.split(" ", 0));
        Charset charset = Charset.forName(labels.get(0));
        // What a charset lacks becomes a question mark. The JVM's MS936 is a variant of GBK with the euro elsewhere.
        String text = charset.name().equals("GBK") ? "中镕" : "éøÆğłšЖїΩאعกｱ日한中€░";
        String sample = new String(text.getBytes(charset), charset).replaceAll("\\p{Cntrl}", "");
        return labels.stream()
                .flatMap(label -> Stream.of(label, label.toUpperCase(Locale.ROOT)))
                .map(label -> () -> {
                    boolean isEncName = label.matches("[A-Za-z][A-Za-z0-9._-]*");
                    XmlParser parser = isEncName ? XmlParser.standard() : XmlParser.lenient();
                    byte[] xml = declaring(label, sample).getBytes(charset);
                    assertEquals(sample, parser.parse(xml).root().text(), label);
                });
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM-367", "csISO2022CN"})
    void namesWithNothingButAsciiToTry(String label) {
        assertEquals("a", read(declaring(label, "a")).root().text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM290", "IBM1026", "IBM277"})
    void everyKindOfEbcdicIsFoundInAStream(String name) {
        byte[] xml = declaring(name, "a").getBytes(Charset.forName(name));
        assertEquals("a", read(XmlParser.standard(), xml).root().text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"ISO_8859-1:1987", "437", "PC-Multilingual-850+euro"})
    void aNameThatTheGrammarRulesOutNeedsTheLenientParser(String label) {
        assertError(refuse(declaring(label, "a")), "1:31", "XmlParser.lenient()");
        assertEquals(
                "a", read(XmlParser.lenient(), declaring(label, "a")).root().text());
        assertError(refuse(XmlParser.lenient(), declaring(label + "0:", "a")), "1:31", "the name of an encoding");
    }
}
