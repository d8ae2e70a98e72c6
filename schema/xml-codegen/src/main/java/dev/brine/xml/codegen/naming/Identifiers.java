package dev.brine.xml.codegen.naming;

import com.anyascii.AnyAscii;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Spells names as Java does. They are ASCII, so that neither a file system nor a compiler's charset can spoil them. */
public final class Identifiers {
    /** A class file is named after its class and those around it, and file systems stop at 255 bytes. */
    private static final int LONGEST = 64;

    /** Runs of digits, capitalised words, and runs of capitals with any plural s, as in {@code ISOCodeIDs2}. */
    private static final Pattern WORD = Pattern.compile("[0-9]+|[A-Z]{2,}s(?![a-z])|[A-Z]?[a-z]+|[A-Z]+(?![a-z])");

    private static final Set<String> KOTLIN_KEYWORDS =
            Set.of("as", "fun", "in", "is", "object", "typealias", "typeof", "val", "var", "when");

    private Identifiers() {}

    /** Returns {@code PurchaseOrder} for {@code purchase-order}. */
    public static String type(String name) {
        String joined = joined(name);
        return cut(joined.isEmpty() || Character.isDigit(joined.charAt(0)) ? "Value" + joined : joined);
    }

    private static String joined(String name) {
        StringBuilder joined = new StringBuilder();
        for (String word : words(name)) {
            boolean betweenNumbers = !joined.isEmpty()
                    && Character.isDigit(joined.charAt(joined.length() - 1))
                    && Character.isDigit(word.charAt(0));
            joined.append(betweenNumbers ? "_" : "").append(capitalised(word));
        }
        return joined.toString();
    }

    /** Returns {@code currencyId} for {@code currencyID}. */
    public static String member(String name) {
        String type = type(name);
        return Character.toLowerCase(type.charAt(0)) + type.substring(1);
    }

    /** Returns {@code NOT_SET} for {@code notSet}, and the names of the characters for a text that has no word. */
    public static String constant(String text) {
        List<String> words = words(text);
        return words.isEmpty() || text.startsWith("-") ? constantWithSigns(text) : upperCase(words);
    }

    /** Does as {@link #constant}, but spells out the signs that tell {@code A+} from {@code A}. */
    public static String constantWithSigns(String text) {
        StringBuilder spelled = new StringBuilder();
        text.codePoints().forEach(c -> {
            String sign = c == '-' ? "MINUS" : Objects.requireNonNullElse(Character.getName(c), "");
            boolean isSign = c < 128 && !Character.isLetterOrDigit(c) && (text.isBlank() || " ._".indexOf(c) < 0);
            spelled.append(isSign ? " " + sign.replace(" SIGN", "") + " " : Character.toString(c));
        });
        List<String> words = words(spelled.toString());
        return words.isEmpty() ? (text.isEmpty() ? "EMPTY" : "VALUE") : upperCase(words);
    }

    /** Returns a name for a package, or for a prefix. It is empty if the text has no letter. */
    public static String lowerCase(String text) {
        return cut(joined(text).toLowerCase(Locale.ROOT).replaceFirst("^[0-9_]+", ""));
    }

    /** Returns the English plural, or the name itself if it has none or looks like one. */
    public static String plural(String name) {
        if (name.matches(".*(ss|[^i]us|x|ch|sh)")) {
            return name + "es";
        } else if (name.matches(
                ".*([sA-Z0-9]|[dD]ata|[iI]nformation|[cC]hildren|ed|Of|By|To|From|In|On|With)|.|to|from")) {
            return name;
        } else if (name.matches(".*[cC]hild")) {
            return name + "ren";
        }
        return name.matches(".*[^aeiou]y") ? name.substring(0, name.length() - 1) + "ies" : name + "s";
    }

    private static String capitalised(String word) {
        return Character.toUpperCase(word.charAt(0)) + word.substring(1).toLowerCase(Locale.ROOT);
    }

    /** Tells whether Java or Kotlin keeps a word for itself. */
    static boolean isKeyword(String word) {
        return SourceVersion.isKeyword(word, SourceVersion.RELEASE_17)
                || KOTLIN_KEYWORDS.contains(word)
                || word.equals("yield");
    }

    /** Tells whether Windows refuses a file or a folder of this name. */
    static boolean isDevice(String name) {
        return name.length() <= 4 && name.matches("(?i)con|prn|aux|nul|(com|lpt)[0-9]");
    }

    private static List<String> words(String name) {
        return WORD.matcher(AnyAscii.transliterate(name))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String upperCase(List<String> words) {
        String joined = String.join("_", words).toUpperCase(Locale.ROOT).replaceAll("(?<=[A-Z])_(?=[0-9])", "");
        return cut(Character.isDigit(joined.charAt(0)) ? "_" + joined : joined);
    }

    private static String cut(String name) {
        return name.length() > LONGEST ? name.substring(0, LONGEST) : name;
    }
}
