package dev.brine.xml.pickle.write;

import dev.brine.xml.Attribute;
import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.parser.Limit;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.description.KeptAttributes;
import dev.brine.xml.render.XmlWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Starts an element's content by declaring the prefixes that several pieces of kept content inside it need, so that
 * they do not each declare them. A prefix that they bind in different ways is left to the elements further down.
 *
 * @param name the element's, unless it comes with the value
 * @param keeping the descriptions that lead to kept content
 */
record SharedPrefixes(@Nullable Name name, Description content, Set<Description> keeping, ValueWriter inner)
        implements ValueWriter {
    /** Each element that looks for shared prefixes walks all that it holds, so only those near the root do. */
    private static final int DEEPEST = 16;

    @Override
    public int passes() {
        return BOTH;
    }

    @Override
    public void write(@Nullable Object value, Writing writing, int now) {
        int depth = writing.out.depth();
        if (depth <= writing.prefixesSettledAt && depth <= DEEPEST) {
            Survey survey = new Survey(keeping);
            survey.walk(content, value, writing.parser.limit(Limit.DEPTH));
            for (Use use : survey.uses.values()) {
                if (use.shared && !use.contested) {
                    declare(use.declaration, survey.defaults, writing.out);
                }
            }
            writing.prefixesSettledAt = survey.contested ? Integer.MAX_VALUE : depth;
        }
        inner.write(value, writing, now);
    }

    /** The element would take a prefix for its own namespace, even where the input had that as the default too. */
    private void declare(Namespace shared, Set<String> defaults, XmlWriter out) {
        String uri = shared.uri();
        if (name != null && name.prefix().isEmpty() && name.namespace().equals(uri) && defaults.remove(uri)) {
            out.namespace("", uri);
        }
        out.namespace(shared.prefix(), uri);
    }

    /** What the kept content needs of one prefix. */
    private static final class Use {
        final Namespace declaration;
        final long firstTag;
        boolean shared;
        boolean contested;

        Use(Namespace declaration, long firstTag) {
            this.declaration = declaration;
            this.firstTag = firstTag;
        }
    }

    private record Visit(Description content, @Nullable Object value, int depth) {}

    private static final class Survey implements Preview {
        /** Below this depth values are remembered, so that the walk of one that contains itself ends. */
        private static final int TRUSTED_DEPTH = 64;

        final Map<String, Use> uses = new LinkedHashMap<>();
        final Set<String> defaults = new HashSet<>();
        boolean contested;

        private final Set<Description> keeping;
        private final List<Visit> children = new ArrayList<>();
        private final Map<Description, Set<@Nullable Object>> deepValues = new HashMap<>();
        private int depth;

        /** Numbers the start tags. {@code currentTag} is that of the element that is being visited. */
        private long tags;

        private long currentTag;

        /** The declarations of the last kept element, and whether the one before had the very same list. */
        private List<Namespace> lastList = List.of();

        private boolean lastListShared;

        Survey(Set<Description> keeping) {
            this.keeping = keeping;
        }

        void walk(Description content, @Nullable Object value, long maxDepth) {
            Deque<Visit> waiting = new ArrayDeque<>(List.of(new Visit(content, value, 0)));
            try {
                while (!waiting.isEmpty() && depth <= maxDepth) {
                    Visit visit = waiting.pop();
                    depth = visit.depth();
                    currentTag = ++tags;
                    if (depth < TRUSTED_DEPTH || isNew(visit)) {
                        run(visit.content(), visit.value());
                    } else {
                        return;
                    }
                    while (!children.isEmpty()) {
                        waiting.push(children.remove(children.size() - 1));
                    }
                }
            } catch (Exception e) {
                // Writing meets the same fault, and knows its path.
            }
        }

        private boolean isNew(Visit visit) {
            return deepValues
                    .computeIfAbsent(visit.content(), content -> Collections.newSetFromMap(new IdentityHashMap<>()))
                    .add(visit.value());
        }

        @Override
        public boolean enters(Description part) {
            return keeping.contains(part);
        }

        @Override
        public boolean see(Form form, @Nullable Object value) {
            if (form instanceof Form.WithContent element) {
                Object inner = form instanceof Form.AnyNamed
                        ? Values.as(Map.Entry.class, value).getValue()
                        : value;
                children.add(new Visit(element.content(), inner, depth + 1));
            } else if (value instanceof KeptAttributes kept && form instanceof Form.RestAttributes) {
                kept.namespaces().forEach(used -> need(used, currentTag));
            }
            Preview.kept(form, value).forEach(this::seeKept);
            return true;
        }

        @SuppressWarnings("ReferenceEquality") // only the very same list can be passed without a look
        private void seeKept(@Nullable Object kept) {
            if (kept instanceof Attribute attribute
                    && !attribute.name().prefix().isEmpty()) {
                need(Namespace.of(attribute.name().prefix(), attribute.name().namespace()), currentTag);
            } else if (kept instanceof Element element && !(element.namespaces() == lastList && lastListShared)) {
                lastListShared = element.namespaces() == lastList;
                lastList = element.namespaces();
                tags++;
                lastList.forEach(declared -> need(declared, tags));
            }
        }

        private void need(Namespace declaration, long tag) {
            String prefix = declaration.prefix();
            if (prefix.isEmpty()) {
                defaults.add(declaration.uri());
            }
            if (prefix.isEmpty() || prefix.equals("xml")) {
                return;
            }
            Use use = uses.computeIfAbsent(prefix, key -> new Use(declaration, tag));
            use.shared |= tag != use.firstTag;
            use.contested |= !declaration.equals(use.declaration);
            contested |= use.contested;
        }
    }
}
