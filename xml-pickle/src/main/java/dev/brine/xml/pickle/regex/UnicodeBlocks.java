package dev.brine.xml.pickle.regex;

import dev.brine.xml.pickle.text.Blanks;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The blocks that XML Schema 1.0 names, which are those of Unicode 3.1. */
final class UnicodeBlocks {
    private static final List<String> KNOWN_TO_THE_JDK = Blanks.split("""
            BasicLatin Latin-1Supplement LatinExtended-A LatinExtended-B IPAExtensions SpacingModifierLetters
            CombiningDiacriticalMarks Greek Cyrillic Armenian Hebrew Arabic Syriac Thaana Devanagari Bengali Gurmukhi
            Gujarati Oriya Tamil Telugu Kannada Malayalam Sinhala Thai Lao Tibetan Myanmar Georgian HangulJamo
            Ethiopic Cherokee UnifiedCanadianAboriginalSyllabics Ogham Runic Khmer Mongolian LatinExtendedAdditional
            GreekExtended GeneralPunctuation SuperscriptsandSubscripts CurrencySymbols CombiningMarksforSymbols
            LetterlikeSymbols NumberForms Arrows MathematicalOperators MiscellaneousTechnical ControlPictures
            OpticalCharacterRecognition EnclosedAlphanumerics BoxDrawing BlockElements GeometricShapes
            MiscellaneousSymbols Dingbats BraillePatterns CJKRadicalsSupplement KangxiRadicals
            IdeographicDescriptionCharacters CJKSymbolsandPunctuation Hiragana Katakana Bopomofo
            HangulCompatibilityJamo Kanbun BopomofoExtended EnclosedCJKLettersandMonths CJKCompatibility
            CJKUnifiedIdeographsExtensionA CJKUnifiedIdeographs YiSyllables YiRadicals HangulSyllables
            CJKCompatibilityIdeographs AlphabeticPresentationForms ArabicPresentationForms-A CombiningHalfMarks
            CJKCompatibilityForms SmallFormVariants ArabicPresentationForms-B HalfwidthandFullwidthForms OldItalic
            Gothic Deseret ByzantineMusicalSymbols MusicalSymbols MathematicalAlphanumericSymbols
            CJKUnifiedIdeographsExtensionB CJKCompatibilityIdeographsSupplement Tags
            """);

    private UnicodeBlocks() {}

    static @Nullable CodePointSet named(String name) {
        if (name.equals("PrivateUse")) {
            return CodePointSet.Categories.named("Co");
        } else if (name.equals("Specials")) {
            return new CodePointSet.AnyOf(List.of(CodePointSet.of("\uFEFF"), new CodePointSet.Range(0xFFF0, 0xFFFD)));
        }
        return KNOWN_TO_THE_JDK.contains(name) ? new CodePointSet.Block(Character.UnicodeBlock.forName(name)) : null;
    }
}
