package dev.brine.xml.generic.haskell;

import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Codecs;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The codecs of the types that Haskell spells differently from XML Schema. */
final class HaskellCodecs {
    private static final Map<Class<?>, Codec<?>> BY_TYPE = Map.of(
            String.class,
            Codecs.STRING.map(HaskellStrings::read, HaskellStrings::show),
            Character.class,
            Codecs.STRING.map(HaskellStrings::readChar, (Character c) -> HaskellStrings.show(c)),
            Double.class,
            Codecs.codec(
                    "a number",
                    text -> Codecs.DOUBLE.decode(inSchemaSpelling(text)),
                    (Double d) -> HaskellNumbers.show(d)),
            Float.class,
            Codecs.codec(
                    "a number",
                    text -> Codecs.FLOAT.decode(inSchemaSpelling(text)),
                    (Float f) -> HaskellNumbers.show(f)));

    private HaskellCodecs() {}

    /** Returns null for a type that both spell alike. */
    static @Nullable Codec<?> of(Class<?> type) {
        return BY_TYPE.get(type);
    }

    private static String inSchemaSpelling(String number) {
        return number.replace("Infinity", "INF");
    }
}
