package dev.brine.xml.testing.recipe;

import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Codecs;
import dev.brine.xml.pickle.time.XsPartialDate;
import dev.brine.xml.testing.choice.Recipe;

/** Values for the codecs that take only some of their type's, when a component names one. */
final class CodecRecipes {
    private CodecRecipes() {}

    /** Returns {@code usual} unless the codec is one of those. */
    static Recipe<?> fitting(String codec, Class<?> type, Recipe<?> usual) {
        int kind = SchemaTimeRecipes.PARTIAL_DATE_CODECS.indexOf(codec);
        if (type == XsPartialDate.class && kind >= 0) {
            return choices -> SchemaTimeRecipes.partialDate(choices, kind);
        } else if (type != String.class || !(codec.equals("TOKEN") || codec.equals("NORMALIZED_STRING"))) {
            return usual;
        }
        Codec<String> normal = codec.equals("TOKEN") ? Codecs.TOKEN : Codecs.NORMALIZED_STRING;
        return choices -> {
            String text = (String) usual.make(choices);
            // The place may need text that is not empty.
            return text.isEmpty() || !normal.decode(text).isEmpty() ? normal.decode(text) : "a";
        };
    }
}
