package dev.brine.xml.codegen.content;

import com.sun.xml.xsom.XSDeclaration;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSWildcard;
import dev.brine.xml.codegen.xsd.Components;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a {@link ModelParticle} repeats. */
public sealed interface ContentTerm {
    /** Returns the particles directly inside. */
    default List<ModelParticle> parts() {
        return List.of();
    }

    /** One element, with no substitutes. */
    record Named(XSElementDecl element, boolean nillable, String documentation) implements ContentTerm {
        public Named(XSElementDecl element) {
            this(element, element.isNillable(), Components.documentation(element));
        }

        public SchemaName name() {
            return SchemaName.of(element);
        }
    }

    /** One element that is kept as a tree. */
    record Wildcard(List<XSWildcard> sources) implements ContentTerm {
        boolean takes(SchemaName name) {
            return sources.stream().anyMatch(source -> source.acceptsNamespace(name.namespace()));
        }
    }

    /** Two or more particles. {@code origin} is the named group that they are from, if any. */
    record Sequence(List<ModelParticle> parts, @Nullable XSDeclaration origin) implements ContentTerm {}

    /** Two or more particles, none optional. {@code origin} is a named group or the head of a substitution group. */
    record Choice(List<ModelParticle> parts, @Nullable XSDeclaration origin) implements ContentTerm {}
}
