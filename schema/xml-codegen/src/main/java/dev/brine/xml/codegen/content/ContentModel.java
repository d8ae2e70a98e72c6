package dev.brine.xml.codegen.content;

import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSDeclaration;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSModelGroup;
import com.sun.xml.xsom.XSModelGroupDecl;
import com.sun.xml.xsom.XSParticle;
import com.sun.xml.xsom.XSTerm;
import dev.brine.xml.codegen.xsd.Components;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The children of a complex type, as the components of a record.
 *
 * @param needsOrder whether names alone do not tell which component an element belongs to
 */
public record ContentModel(List<ModelParticle> particles, boolean needsOrder) {
    /** Beyond this a substitution group is kept as trees, since a class could not list its cases. */
    private static final int MOST_SUBSTITUTES = 2000;

    public static ContentModel of(XSComplexType type) {
        ModelParticle whole = read(type);
        List<ModelParticle> row = new ArrayList<>(whole == null ? List.of() : Groups.inRow(List.of(whole)));
        List<ContentTerm> leaves = whole == null ? List.of() : whole.leaves();
        if (leaves.stream().map(ModelParticle::key).distinct().count() < leaves.size()) {
            for (int at = Ambiguity.lastAmbiguous(row); at >= 0; at = Ambiguity.lastAmbiguous(row)) {
                flatten(row, at);
            }
        }
        return new ContentModel(row, sharesNames(row));
    }

    /** Returns each element and wildcard that the content of a type can have, once. */
    public static List<ModelParticle> distinctLeaves(XSComplexType type) {
        ModelParticle whole = read(type);
        if (whole == null) {
            return List.of();
        }
        ContentTerm any = Groups.anyOf(List.of(whole)).term();
        return any instanceof ContentTerm.Choice ? any.parts() : List.of(new ModelParticle(any, Occurs.ONCE));
    }

    /** Gives up the structure from one particle to the last that has a name in common with it, but not their order. */
    private static void flatten(List<ModelParticle> row, int start) {
        Set<SchemaName> keys = row.get(start).keys();
        int end = row.size() - 1;
        while (end > start && Collections.disjoint(keys, row.get(end).keys())) {
            end--;
        }
        List<ModelParticle> range = row.subList(start, end + 1);
        ModelParticle list = Groups.anyOf(range);
        range.clear();
        range.add(list);
    }

    private static boolean sharesNames(List<ModelParticle> row) {
        Set<SchemaName> seen = new HashSet<>();
        for (ModelParticle particle : row) {
            for (SchemaName key : particle.keys()) {
                if (!seen.add(key)) {
                    return true;
                }
            }
        }
        seen.remove(ModelParticle.WILDCARD);
        return row.stream()
                .flatMap(particle -> particle.leaves().stream())
                .anyMatch(leaf -> leaf instanceof ContentTerm.Wildcard wildcard
                        && seen.stream().anyMatch(wildcard::takes));
    }

    private static @Nullable ModelParticle read(XSComplexType type) {
        XSParticle particle = type.getContentType().asParticle();
        return particle == null ? null : read(particle);
    }

    /** Returns null for a particle that matches no element. */
    private static @Nullable ModelParticle read(XSParticle particle) {
        if (particle.getMaxOccurs().signum() == 0) {
            return null;
        }
        Occurs occurs = Occurs.of(
                particle.getMinOccurs().signum() == 0, !particle.getMaxOccurs().equals(BigInteger.ONE));
        XSTerm term = particle.getTerm();
        if (term.isWildcard()) {
            return new ModelParticle(new ContentTerm.Wildcard(List.of(term.asWildcard())), occurs);
        } else if (term.isElementDecl()) {
            return read(term.asElementDecl(), Components.documentation(particle), occurs);
        }
        XSModelGroupDecl origin = term.asModelGroupDecl();
        return read(origin == null ? term.asModelGroup() : origin.getModelGroup(), occurs, origin);
    }

    /** Returns what may stand where an element is named, or null if it is abstract and has no substitute. */
    public static @Nullable ModelParticle read(XSElementDecl head, String documentation, Occurs occurs) {
        List<ModelParticle> members = new ArrayList<>();
        for (XSElementDecl each : Components.substitutes(head)) {
            ContentTerm named = documentation.isEmpty() || !each.equals(head)
                    ? new ContentTerm.Named(each)
                    : new ContentTerm.Named(each, each.isNillable(), documentation);
            members.add(new ModelParticle(named, Occurs.ONCE));
        }
        if (members.size() > MOST_SUBSTITUTES) {
            return new ModelParticle(new ContentTerm.Wildcard(List.of()), occurs);
        }
        return members.isEmpty() ? null : Groups.choice(members, occurs, head);
    }

    private static @Nullable ModelParticle read(XSModelGroup group, Occurs occurs, @Nullable XSDeclaration origin) {
        List<ModelParticle> parts = new ArrayList<>();
        for (XSParticle child : group.getChildren()) {
            ModelParticle part = read(child);
            if (part != null) {
                parts.add(part);
            }
        }
        if (parts.isEmpty()) {
            return null;
        } else if (group.getCompositor() == XSModelGroup.CHOICE) {
            return Groups.choice(parts, occurs.within(Occurs.of(parts.size() < group.getSize(), false)), origin);
        } else if (group.getCompositor() == XSModelGroup.ALL) {
            // Only a sequence that is taken apart into the record is read in any order.
            parts.replaceAll(part -> Groups.within(part, occurs, null));
            return Groups.sequence(parts, Occurs.ONCE, origin);
        }
        return Groups.sequence(parts, occurs, origin);
    }
}
