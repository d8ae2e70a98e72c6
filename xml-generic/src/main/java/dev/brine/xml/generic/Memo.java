package dev.brine.xml.generic;

import java.util.List;
import java.util.function.BiFunction;

/** Answers one question about types, such as for their codecs, and works out each answer or refusal only once. */
final class Memo<V> {
    private final Options options;
    private final TypeCache<V> answers;
    /** Messages only, since the stack trace of an exception keeps the classes in it alive. */
    private final TypeCache<String> refusals;

    Memo(Options options) {
        List<Class<?>> userClasses = options.userClasses();
        this.options = options;
        this.answers = new TypeCache<>(userClasses);
        this.refusals = new TypeCache<>(userClasses);
    }

    V get(TypeToken<?> type, BiFunction<Catalog, TypeToken<?>, V> question) {
        V known = answers.get(type);
        if (known != null) {
            return known;
        }
        String refusal = refusals.get(type);
        if (refusal != null) {
            throw new IllegalArgumentException(refusal);
        }
        Catalog catalog = new Catalog(options);
        try {
            V answer = question.apply(catalog, type.plain());
            return catalog.isProvisional() ? answer : answers.keep(type, answer);
        } catch (IllegalArgumentException refused) {
            if (!catalog.isProvisional()) {
                refusals.keep(type, String.valueOf(refused.getMessage()));
            }
            throw refused;
        }
    }
}
