package dev.brine.xml.parser.dtd;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The declared attributes of one element. */
public final class AttributeRules {
    public static final String CDATA = "CDATA";

    private final Map<String, String> types = new HashMap<>();
    private final List<Default> defaults = new ArrayList<>();
    private boolean hasTokenTypes;

    /** An attribute that every such element has, unless it gives its own. */
    public record Default(String name, ExpandedValue value, int bytes) {}

    /** Returns a type as SAX spells it. */
    public String typeOf(String attribute) {
        return types.getOrDefault(attribute, CDATA);
    }

    public List<Default> defaults() {
        return defaults;
    }

    /** Tells whether the rules can change what a start tag says. */
    public boolean affectTags() {
        return hasTokenTypes || !defaults.isEmpty();
    }

    /** Adds a rule. The first one for an attribute is binding. */
    void declare(String name, String type, @Nullable ExpandedValue value) {
        if (types.putIfAbsent(name, type) == null) {
            hasTokenTypes |= !type.equals(CDATA);
            if (value != null) {
                defaults.add(new Default(name, value, utf8Length(name) + utf8Length(value.text())));
            }
        }
    }

    private static int utf8Length(String text) {
        return text.getBytes(UTF_8).length;
    }
}
