package dev.brine.xml.parser;

import dev.brine.xml.parser.lex.ArraySizes;
import dev.brine.xml.parser.lex.Limits;
import dev.brine.xml.parser.lex.Settings;
import java.net.URI;
import java.nio.charset.Charset;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parser's options. A copy is changed only before it is handed to a new parser. */
final class Options {
    final Map<Limit, Long> limits = new EnumMap<>(Limit.class);
    boolean namespaces = true;
    boolean xmlnsAttributes;
    boolean lenient;
    boolean keepsUnresolved;
    boolean expandsEntities = true;

    @Nullable
    Charset encoding;

    @Nullable
    EntityLookup lookup;

    @Nullable
    ExternalEntities external;

    @Nullable
    String sourceName;

    @Nullable
    URI base;

    static Options lenient() {
        Options options = new Options();
        options.lenient = true;
        return options;
    }

    Options copy() {
        Options copy = new Options();
        copy.limits.putAll(limits);
        copy.namespaces = namespaces;
        copy.xmlnsAttributes = xmlnsAttributes;
        copy.lenient = lenient;
        copy.keepsUnresolved = keepsUnresolved;
        copy.expandsEntities = expandsEntities;
        copy.encoding = encoding;
        copy.lookup = lookup;
        copy.external = external;
        copy.sourceName = sourceName;
        copy.base = base;
        return copy;
    }

    long limit(Limit limit) {
        Long value = limits.get(limit);
        return value == null ? limit.standard : value;
    }

    Settings toSettings() {
        return new Settings(
                namespaces,
                xmlnsAttributes,
                lenient,
                keepsUnresolved,
                expandsEntities,
                encoding,
                lookup == null ? null : lookup::find,
                external == null ? null : external::open,
                new Limits(
                        capped(Limit.DEPTH),
                        capped(Limit.ATTRIBUTES),
                        capped(Limit.NAME_BYTES),
                        limit(Limit.ENTITY_BYTES),
                        limit(Limit.ENTITY_RATIO),
                        capped(Limit.ENTITY_BYTES_HELD),
                        capped(Limit.TOKEN_BYTES),
                        capped(Limit.DOCUMENT_BYTES)));
    }

    private int capped(Limit limit) {
        return (int) Math.min(limit(limit), ArraySizes.HIGHEST_LIMIT);
    }
}
