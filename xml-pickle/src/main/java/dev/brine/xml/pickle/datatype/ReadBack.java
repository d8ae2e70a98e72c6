package dev.brine.xml.pickle.datatype;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.text.ReadContext;
import dev.brine.xml.pickle.text.WriteContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A place that is written to, which notes the prefixes that it hands out so that the text can be read again. */
final class ReadBack implements WriteContext, ReadContext {
    private final WriteContext target;
    private @Nullable Map<String, String> namespaces;
    private boolean spellsUris;

    private ReadBack(WriteContext target) {
        this.target = target;
    }

    static @Nullable ReadBack of(@Nullable WriteContext target) {
        return target == null ? null : new ReadBack(target);
    }

    /** Returns the context for what was written, which is none if names were spelled as outside a document. */
    static @Nullable ReadContext scopeOf(@Nullable ReadBack back) {
        return back == null || back.spellsUris ? null : back;
    }

    @Override
    public String qualify(Name name) {
        String text = target.qualify(name);
        spellsUris |= text.startsWith("{");
        if (namespaces == null) {
            namespaces = new HashMap<>();
        }
        namespaces.put(text.substring(0, Math.max(text.indexOf(':'), 0)), name.namespace());
        return text;
    }

    /** Any other prefix may come to be declared around the text, so it counts as declared. */
    @Override
    public Optional<String> namespaceOf(String prefix) {
        String uri = namespaces == null ? null : namespaces.get(prefix);
        return uri != null
                ? Optional.of(uri)
                : prefix.isEmpty() ? Optional.empty() : Optional.of("undeclared:" + prefix);
    }

    @Override
    public long maxDigits() {
        return target.maxDigits();
    }
}
