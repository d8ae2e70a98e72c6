package dev.brine.xml.codegen.load;

import com.sun.xml.xsom.XSComplexType;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSModelGroup;
import com.sun.xml.xsom.XSParticle;
import com.sun.xml.xsom.XSSchemaSet;
import com.sun.xml.xsom.XSTerm;
import com.sun.xml.xsom.XSType;
import dev.brine.xml.codegen.config.CodegenException;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.namespace.QName;
import org.xml.sax.Locator;

/**
 * Checks that in each content model an element's name decides its type, and with what came before it, its place. A
 * wildcard may compete with an element, as XML Schema 1.1 and many real schemas allow.
 */
final class ParticleCheck {
    /** Groups that each refer twice to the next make a short schema with a huge model. */
    private static final int MAX_PARTICLES = 100_000;

    private final Deque<XSComplexType> pending = new ArrayDeque<>();
    private final Set<XSType> seen = new HashSet<>();

    private ParticleCheck() {}

    static void check(XSSchemaSet schemas) {
        ParticleCheck models = new ParticleCheck();
        schemas.iterateComplexTypes().forEachRemaining(models::add);
        schemas.iterateElementDecls().forEachRemaining(element -> models.add(element.getType()));
        while (!models.pending.isEmpty()) {
            XSComplexType type = models.pending.remove();
            XSParticle content = type.getContentType().asParticle();
            if (content != null) {
                models.new Model(type).edgesOf(content);
            }
        }
    }

    private void add(XSType type) {
        if (type.isComplexType() && seen.add(type)) {
            pending.add(type.asComplexType());
        }
    }

    /** One use of an element's particle. Each reference to its group makes another. */
    private record Place(int number, Locator position) {}

    /** The names that can begin a particle, and those that can go on with it at a point where it could end. */
    private static final class Edges {
        final Map<QName, Place> first = new LinkedHashMap<>();
        final Map<QName, Place> continuing = new LinkedHashMap<>();
        boolean canBeEmpty;
    }

    private final class Model {
        private final XSComplexType owner;
        private final Map<QName, XSElementDecl> declarations = new HashMap<>();
        private int particles;

        Model(XSComplexType owner) {
            this.owner = owner;
        }

        Edges edgesOf(XSParticle particle) {
            if (++particles > MAX_PARTICLES) {
                throw CodegenException.at(
                        owner.getLocator(), "this type's groups expand to more than " + MAX_PARTICLES + " particles");
            }
            BigInteger most = particle.getMaxOccurs();
            Edges edges = most.signum() == 0 ? new Edges() : edgesOf(particle.getTerm(), particle.getLocator());
            if (particle.isRepeated()) {
                forbidOverlap(edges.continuing, edges.first);
                if (edges.canBeEmpty || !most.equals(particle.getMinOccurs())) {
                    edges.continuing.putAll(edges.first);
                }
            }
            edges.canBeEmpty |= particle.getMinOccurs().signum() == 0;
            return edges;
        }

        private Edges edgesOf(XSTerm term, Locator position) {
            if (term.isElementDecl()) {
                return edgesOf(term.asElementDecl(), new Place(particles, position));
            }
            if (term.isWildcard()) {
                return new Edges();
            }
            XSModelGroup group = term.isModelGroup()
                    ? term.asModelGroup()
                    : term.asModelGroupDecl().getModelGroup();
            return group.getCompositor() == XSModelGroup.SEQUENCE ? edgesOfSequence(group) : edgesOfChoice(group);
        }

        private Edges edgesOf(XSElementDecl element, Place place) {
            add(element.getType());
            Edges edges = new Edges();
            for (XSElementDecl member : element.isGlobal() ? element.getSubstitutables() : List.of(element)) {
                if (!member.isAbstract()
                        && (member.equals(element) || !element.isSubstitutionDisallowed(XSType.SUBSTITUTION))) {
                    QName name = new QName(member.getTargetNamespace(), member.getName());
                    XSElementDecl earlier = declarations.putIfAbsent(name, member);
                    if (earlier != null && !earlier.getType().equals(member.getType())) {
                        throw CodegenException.at(
                                place.position(),
                                "<" + member.getName() + "> has another type in the same content, at "
                                        + CodegenException.position(earlier.getLocator()));
                    }
                    edges.first.put(name, place);
                }
            }
            return edges;
        }

        private Edges edgesOfSequence(XSModelGroup group) {
            Edges whole = new Edges();
            whole.canBeEmpty = true;
            for (XSParticle child : group) {
                Edges next = edgesOf(child);
                forbidOverlap(whole.continuing, next.first);
                if (whole.canBeEmpty) {
                    forbidOverlap(whole.first, next.first);
                    whole.first.putAll(next.first);
                }
                if (next.canBeEmpty) {
                    whole.continuing.putAll(next.first);
                } else {
                    whole.continuing.clear();
                }
                whole.continuing.putAll(next.continuing);
                whole.canBeEmpty &= next.canBeEmpty;
            }
            return whole;
        }

        /** Serves for {@code xs:all} too, which stands alone and holds only elements. */
        private Edges edgesOfChoice(XSModelGroup group) {
            Edges whole = new Edges();
            for (XSParticle child : group) {
                Edges next = edgesOf(child);
                forbidOverlap(whole.first, next.first);
                whole.first.putAll(next.first);
                whole.continuing.putAll(next.continuing);
                whole.canBeEmpty |= next.canBeEmpty;
            }
            return whole;
        }
    }

    private static void forbidOverlap(Map<QName, Place> earlier, Map<QName, Place> later) {
        later.forEach((name, place) -> {
            Place rival = earlier.get(name);
            if (rival != null && rival.number() != place.number()) {
                throw CodegenException.at(
                        place.position(),
                        "the content is ambiguous: <" + name.getLocalPart() + "> could belong here or at "
                                + CodegenException.position(rival.position()));
            }
        });
    }
}
