package dev.brine.xml.generic.catalog;

import dev.brine.xml.XmlException;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure;
import dev.brine.xml.pickle.Codec;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads the default of a component from its text. */
public final class ComponentDefaults {
    private ComponentDefaults() {}

    /** Returns what makes the default. Each value is made anew, since it may be an array or otherwise mutable. */
    public static Supplier<Object> of(Catalog catalog, JavaType type, List<String> texts) {
        Supplier<Object> maker = maker(catalog, type, texts);
        try {
            Object unused = maker.get();
        } catch (RuntimeException e) {
            String reason = e instanceof XmlException unfit ? unfit.reason() : e.getMessage();
            throw new IllegalArgumentException("its default does not read: " + reason, e);
        }
        return maker;
    }

    private static Supplier<Object> maker(Catalog catalog, JavaType type, List<String> texts) {
        TypeKind kind = catalog.kind(type);
        if (kind == TypeKind.MAYBE) {
            Supplier<Object> present =
                    maker(catalog, type.isNullable() ? type.withNullable(false) : type.argument(0), texts);
            return type.isNullable() ? present : converted(present, Optional::of);
        } else if (kind == TypeKind.WRAPPER) {
            Structure.Wrapper wrapper = catalog.wrapper(type);
            return converted(maker(catalog, wrapper.inner(), texts), wrapper.wrap());
        } else if (kind.isText()) {
            if (texts.size() > 1) {
                throw new IllegalArgumentException(type + " is one value, but it has " + texts.size() + " defaults");
            }
            Codec<Object> codec = catalog.codec(type);
            return () -> codec.decode(texts.get(0));
        } else if ((kind == TypeKind.LIST || kind == TypeKind.SET) && TextCodecs.isText(catalog, type.argument(0))) {
            Codec<Object> item = TextCodecs.codec(catalog, type.argument(0));
            Supplier<Object> list = () -> texts.stream().map(item::decode).toList();
            return kind == TypeKind.LIST
                    ? list
                    : converted(list, items -> Collections.unmodifiableSet(new LinkedHashSet<>((List<?>) items)));
        }
        throw new IllegalArgumentException("a default is text, and " + type + " has no spelling as text");
    }

    private static Supplier<Object> converted(Supplier<Object> inner, Function<? super Object, Object> conversion) {
        return () -> conversion.apply(inner.get());
    }
}
