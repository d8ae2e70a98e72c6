package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds the namespaces that a root declares, so that the elements inside it need not. */
final class RootPrefixes {
    private RootPrefixes() {}

    /** Returns, for each namespace that has roots, the namespaces that need a prefix in their documents. */
    static SortedMap<String, SortedSet<String>> in(JavaModel model) {
        Map<String, List<Carrier>> roots = new HashMap<>();
        model.roots()
                .forEach(root -> roots.computeIfAbsent(root.name().namespace(), first -> new ArrayList<>())
                        .add(root.value().carrier()));
        SortedMap<String, SortedSet<String>> prefixed = new TreeMap<>();
        roots.forEach((namespace, carriers) -> prefixed.put(namespace, reachedFrom(carriers, namespace, model)));
        prefixed.values().removeIf(Set::isEmpty);
        return prefixed;
    }

    private static SortedSet<String> reachedFrom(List<Carrier> roots, String own, JavaModel model) {
        SortedSet<String> ofElements = new TreeSet<>();
        SortedSet<String> prefixed = new TreeSet<>();
        Set<ClassName> seen = new HashSet<>();
        Deque<Carrier> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            Carrier next = waiting.remove();
            if (next instanceof Carrier.InAttribute attribute) {
                prefixed.add(attribute.name().namespace());
            } else if (next instanceof Carrier.InElement element) {
                ofElements.add(element.name().namespace());
            }
            ClassPlan plan = model.find(JavaModel.target(next));
            if (plan instanceof ClassPlan.Family
                    || (next instanceof Carrier.InElement element
                            && element.vacancy().isNil())) {
                prefixed.add(SchemaName.XSI);
            }
            if (plan != null && seen.add(plan.name())) {
                waiting.addAll(JavaModel.carriers(plan));
            }
        }
        // The root's own is the default namespace, unless elements that have none would each have to undo that.
        prefixed.remove(own);
        if (!ofElements.contains("")) {
            ofElements.remove(own);
        }
        prefixed.addAll(ofElements);
        prefixed.removeAll(List.of("", SchemaName.XML));
        return prefixed;
    }
}
