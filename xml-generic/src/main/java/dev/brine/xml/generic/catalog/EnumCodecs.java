package dev.brine.xml.generic.catalog;

import dev.brine.xml.XmlException;
import dev.brine.xml.generic.model.AnnotationReader;
import dev.brine.xml.generic.model.OtherNames;
import dev.brine.xml.pickle.Codec;
import dev.brine.xml.pickle.Codecs;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The codec of an enum whose constants have annotations. */
final class EnumCodecs {
    private EnumCodecs() {}

    /** {@code derived} spells the name of a constant that has no {@code @XmlName}. */
    static <E extends Enum<E>> Codec<E> of(Class<E> type, UnaryOperator<String> derived, AnnotationReader annotations) {
        Map<E, String> spellings = new HashMap<>();
        Map<String, E> aliases = new HashMap<>();
        for (Field field : type.getDeclaredFields()) {
            if (field.isEnumConstant()) {
                E constant = Enum.valueOf(type, field.getName());
                String given = annotations.name(field);
                spellings.put(constant, given != null ? given : derived.apply(constant.name()));
                OtherNames others = annotations.otherNames(field);
                if (others != null) {
                    addAliases(constant, others, aliases);
                }
            }
        }
        // What was written before a constant got its name must still read, unless another has taken that word.
        Set<String> taken = new HashSet<>(spellings.values());
        for (E constant : type.getEnumConstants()) {
            String former = derived.apply(constant.name());
            if (former != null && !taken.contains(former)) {
                aliases.putIfAbsent(former, constant);
            }
        }
        Codec<E> codec = Codecs.enumeration(type, constant -> spellings.getOrDefault(constant, ""));
        return aliases.isEmpty() ? codec : codec.withAliases(aliases);
    }

    private static <E extends Enum<E>> void addAliases(E constant, OtherNames others, Map<String, E> aliases) {
        if (!others.namespaces().isEmpty()) {
            throw new IllegalArgumentException(
                    "the constant " + constant.name() + " is a word, so @XmlAlias can give it no namespaces");
        }
        for (String word : others.names()) {
            E other = aliases.put(word, constant);
            if (other != null && other != constant) {
                throw new IllegalArgumentException(
                        other.name() + " and " + constant.name() + " both have the alias " + XmlException.quote(word));
            }
        }
    }
}
