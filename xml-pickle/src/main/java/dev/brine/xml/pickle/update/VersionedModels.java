package dev.brine.xml.pickle.update;

import dev.brine.xml.Namespace;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Inheritance;
import dev.brine.xml.pickle.description.Versions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Finds the form of a model that writes the versions of namespaces which a document has. */
final class VersionedModels {
    /** Documents choose the keys, so only so many answers are remembered. */
    private static final int MOST_REMEMBERED = 64;

    private final UpdateModel plain;
    private final boolean hasVersions;
    private final Map<String, Boolean> isVersion = new ConcurrentHashMap<>();
    private final Map<List<String>, UpdateModel> models = new ConcurrentHashMap<>();

    VersionedModels(Description element) {
        plain = UpdateModel.of(element);
        hasVersions = Versions.declaredIn(element);
    }

    UpdateModel modelFor(ElementView root) {
        if (!hasVersions) {
            return plain;
        }
        List<String> versions = namespacesOf(root).stream()
                .filter(uri -> !uri.endsWith("*"))
                .filter(uri -> remembered(isVersion, uri, key -> Versions.declaredIn(plain.description(), key)))
                .limit(MOST_REMEMBERED)
                .toList();
        return versions.isEmpty() ? plain : remembered(models, versions, this::writing);
    }

    /** Of two versions of one namespace the first counts. Having none counts least, since any element may have none. */
    private static List<String> namespacesOf(ElementView root) {
        Set<String> used = new LinkedHashSet<>();
        Stream.concat(Stream.of(root), root.descendants()).forEach(element -> {
            used.add(element.name().namespace());
            for (int i = 0; i < element.attributeCount(); i++) {
                used.add(element.attributeName(i).namespace());
            }
        });
        root.namespaces().stream().map(Namespace::uri).forEach(used::add);
        used.remove("");
        List<String> all = new ArrayList<>(used);
        if (root.name().namespace().isEmpty()) {
            all.add("");
        }
        return all;
    }

    private UpdateModel writing(List<String> versions) {
        Description description = plain.description();
        for (int i = versions.size() - 1; i >= 0; i--) {
            description = Inheritance.ofVersions(description, Versions.of(versions.get(i), List.of()));
        }
        return UpdateModel.of(description);
    }

    private static <K, V> V remembered(Map<K, V> answers, K key, Function<K, V> question) {
        V answer = answers.get(key);
        if (answer == null) {
            answer = question.apply(key);
            if (answers.size() < MOST_REMEMBERED) {
                answers.put(key, answer);
            }
        }
        return answer;
    }
}
