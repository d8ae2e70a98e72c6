package dev.brine.xml.parser.input;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names in IANA's registry that the JVM does not know, though it has their charsets. */
final class CharsetLabels {
    /**
     * On each line, the JVM's name and then the others. The suffixes -E and -I only say how the direction of text is
     * given. IBM-367 is not in the registry, but the JDK's parser reads it.
     */
    private static final String TABLE = """
            US-ASCII IBM-367
            UTF-8 csUTF8
            UTF-16 csUTF16 csUnicode
            UTF-16BE csUTF16BE
            UTF-16LE csUTF16LE
            UTF-32 csUTF32 csUCS4
            UTF-32BE csUTF32BE
            UTF-32LE csUTF32LE
            CESU-8 csCESU8
            ISO-8859-6 ISO-8859-6-E ISO_8859-6-E csISO88596E ISO-8859-6-I ISO_8859-6-I csISO88596I
            ISO-8859-8 ISO-8859-8-E ISO_8859-8-E csISO88598E ISO-8859-8-I ISO_8859-8-I csISO88598I
            ISO-8859-13 csISO885913
            KOI8-U csKOI8U
            TIS-620 csTIS620
            x-MacRoman macintosh mac csMacintosh
            x-windows-874 cswindows874
            windows-1250 cswindows1250
            windows-1251 cswindows1251
            windows-1252 cswindows1252
            windows-1253 cswindows1253
            windows-1254 cswindows1254
            windows-1255 cswindows1255
            windows-1256 cswindows1256
            windows-1257 cswindows1257
            windows-1258 cswindows1258
            x-windows-50220 csCP50220
            JIS_X0201 JIS_C6220-1969-jp JIS_C6220-1969 iso-ir-13 katakana x0201-7 csISO13JISC6220jp
            EUC-KR korean iso-ir-149 KS_C_5601-1989 csKSC56011987
            GB2312 csGB2312 GB_2312-80 iso-ir-58 chinese csISO58GB231280
            GBK csGBK
            GB18030 csGB18030
            Big5-HKSCS csBig5HKSCS
            IBM273 csIBM273
            IBM277 csIBM277 ebcdic-cp-dk ebcdic-cp-no
            IBM278 ebcdic-cp-fi
            IBM280 csIBM280 ebcdic-cp-it
            IBM284 ebcdic-cp-es
            IBM500 ebcdic-cp-be
            IBM775 csPC775Baltic
            IBM855 csIBM855
            IBM918 csIBM918
            IBM1026 csIBM1026
            IBM1047 csIBM1047
            IBM-Thai csIBMThai
            IBM00858 csIBM00858
            IBM01140 csIBM01140 ebcdic-us-37+euro
            IBM01141 csIBM01141
            IBM01142 csIBM01142
            IBM01143 csIBM01143
            IBM01144 csIBM01144
            IBM01145 csIBM01145
            IBM01146 csIBM01146
            IBM01147 csIBM01147 ebcdic-fr-297+euro
            IBM01148 csIBM01148
            IBM01149 csIBM01149 ebcdic-is-871+euro
            """;

    private static final Map<String, String> NAMES = new HashMap<>();

    static {
        for (String line : TABLE.toUpperCase(Locale.ROOT).split("\n", 0)) {
            String[] names = line.split(" ", 0);
            for (int i = 1; i < names.length; i++) {
                NAMES.put(names[i], names[0]);
            }
        }
    }

    private CharsetLabels() {}

    static @Nullable Charset find(String label) {
        String name = NAMES.get(label.toUpperCase(Locale.ROOT));
        return name != null && Charset.isSupported(name) ? Charset.forName(name) : null;
    }
}
