package dev.brine.xml.codegen.naming;

import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A short name for each namespace, which serves as its prefix, its package and its constant. */
public final class NamespaceNames {
    /** Many schemas use these prefixes for whatever their own namespace is, or they say nothing about it. */
    private static final String MEANINGLESS = "|tns|this|target|self|ns[0-9]*|xsd?|xsi|xml.*|www|https?|urn|schemas?|.";

    private final GeneratorOptions options;
    private final Map<String, String> labels = new TreeMap<>();
    private final @Nullable String main;

    /** {@code main} is the one namespace whose classes go into the user's package itself, if there is one. */
    public NamespaceNames(
            SortedSet<String> namespaces,
            @Nullable String main,
            Map<String, String> prefixes,
            GeneratorOptions options) {
        this.options = options;
        this.main = main;
        NamePool pool = NamePool.ofFolders();
        label(namespaces, namespace -> fromPrefix(namespace, prefixes.getOrDefault(namespace, "")), pool);
        label(namespaces, NamespaceNames::fromUri, pool);
        namespaces.forEach(namespace -> labels.computeIfAbsent(namespace, unnamed -> {
            List<String> names = fromUri(namespace);
            return pool.take(names.isEmpty() ? "ns" : names.get(0));
        }));
    }

    /** A name that two namespaces both want, as versions of one do, tells neither from the other. */
    private void label(SortedSet<String> namespaces, Function<String, List<String>> wishes, NamePool pool) {
        List<String> open =
                namespaces.stream().filter(each -> !labels.containsKey(each)).toList();
        Map<String, Integer> demand = new HashMap<>();
        open.forEach(
                each -> wishes.apply(each).stream().distinct().forEach(wish -> demand.merge(wish, 1, Integer::sum)));
        for (String namespace : open) {
            List<String> own = wishes.apply(namespace).stream()
                    .filter(wish -> demand.getOrDefault(wish, 0) == 1)
                    .toList();
            if (!own.isEmpty()) {
                labels.put(namespace, pool.take(own));
            }
        }
    }

    private static List<String> fromPrefix(String namespace, String prefix) {
        if (namespace.isEmpty() || namespace.equals(SchemaName.XML)) {
            return List.of(namespace.isEmpty() ? "unqualified" : "xml");
        }
        String label = Identifiers.lowerCase(prefix);
        return label.matches(MEANINGLESS) ? List.of() : List.of(label);
    }

    private static List<String> fromUri(String namespace) {
        List<String> wishes = new ArrayList<>();
        String[] steps = namespace.replaceFirst("(?i)[.]xsd$", "").split("[/:#]+", 0);
        String tail = "";
        for (int i = steps.length - 1; i >= Math.max(0, steps.length - 4); i--) {
            tail = steps[i] + " " + tail;
            if (!Identifiers.lowerCase(steps[i]).matches(MEANINGLESS + "|v[0-9]+|main")) {
                wishes.add(Identifiers.lowerCase(tail));
            }
        }
        wishes.removeIf(wish -> wish.matches(MEANINGLESS));
        return wishes;
    }

    public String label(String namespace) {
        return Objects.requireNonNull(labels.get(namespace), namespace);
    }

    public boolean isMain(String namespace) {
        return namespace.equals(main);
    }

    /** Tells whether the user has said where a namespace's classes go. */
    public boolean isChosen(String namespace) {
        return options.packages().containsKey(namespace);
    }

    public String packageOf(String namespace) {
        boolean inBase = isMain(namespace) || namespace.equals(SchemaName.XSD) || namespace.equals(SchemaName.XML);
        return options.packages()
                .getOrDefault(
                        namespace, inBase ? options.basePackage() : options.basePackage() + "." + label(namespace));
    }
}
