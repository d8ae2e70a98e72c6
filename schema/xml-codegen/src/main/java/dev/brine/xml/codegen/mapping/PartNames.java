package dev.brine.xml.codegen.mapping;

import com.palantir.javapoet.ClassName;
import com.sun.xml.xsom.XSDeclaration;
import com.sun.xml.xsom.XSElementDecl;
import dev.brine.xml.codegen.content.ContentTerm;
import dev.brine.xml.codegen.content.ModelParticle;
import dev.brine.xml.codegen.naming.ClassNamer;
import dev.brine.xml.codegen.naming.Identifiers;
import dev.brine.xml.codegen.naming.NamePool;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Names the components that stand for particles, and the classes of groups. */
final class PartNames {
    private static final int LONGEST_JOINED = 40;

    private PartNames() {}

    /** Returns the name of one occurrence, as the schema might spell it. */
    static String of(ModelParticle particle) {
        ContentTerm term = particle.term();
        XSDeclaration origin = origin(term);
        if (origin != null) {
            return origin.getName();
        } else if (term instanceof ContentTerm.Named named) {
            return named.element().getName();
        } else if (term instanceof ContentTerm.Wildcard) {
            return "other-element";
        } else if (term instanceof ContentTerm.Sequence) {
            return of(term.parts().get(0)).replaceFirst("-group$", "") + "-group";
        }
        String joined = term.parts().stream().map(PartNames::of).collect(Collectors.joining("-or-"));
        boolean isShort = term.parts().size() <= 3
                && joined.length() <= LONGEST_JOINED
                && term.parts().stream().allMatch(part -> part.term().parts().isEmpty());
        return particle.occurs().isRepeated() ? "item" : isShort ? joined : "choice";
    }

    /** Returns the names for a component, the best first. */
    static List<String> ofComponent(ModelParticle particle) {
        String one = Identifiers.member(of(particle));
        if (particle.occurs().isRepeated()) {
            return List.of(Identifiers.plural(one), one + "List");
        }
        return NamePool.isReservedMember(one) ? List.of(one + "Element") : List.of(one);
    }

    /** Returns the names for the class of a group, the best first. */
    static List<String> ofClass(ModelParticle particle, ClassName owner) {
        String name = of(particle);
        XSDeclaration origin = origin(particle.term());
        String type = Identifiers.type(name);
        if (origin instanceof XSElementDecl head) {
            return List.of(type, "Any" + type, type + "Choice").subList(head.isAbstract() ? 0 : 1, 3);
        } else if (origin != null) {
            return List.of(ClassNamer.forType(name).get(0), type + "Group");
        }
        List<String> names = ClassNamer.forPart(owner, name);
        return name.equals("item") || name.equals("choice") ? names.subList(1, 2) : names;
    }

    static @Nullable XSDeclaration origin(ContentTerm term) {
        return term instanceof ContentTerm.Choice choice
                ? choice.origin()
                : term instanceof ContentTerm.Sequence sequence ? sequence.origin() : null;
    }
}
