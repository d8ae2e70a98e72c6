package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.naming.NamespaceNames;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Spells the names of XML in source, with a constant for each namespace. */
final class NameCode {
    private final NamespaceNames namespaces;
    private final ClassName holder;
    private final boolean hasNamespaces;
    private final SortedSet<String> used = new TreeSet<>();

    NameCode(JavaModel model, NamespaceNames namespaces, String basePackage) {
        this.namespaces = namespaces;
        this.holder = ClassName.get(basePackage, "Namespaces");
        this.hasNamespaces = Stream.concat(
                        model.roots().stream().map(root -> root.value().carrier()),
                        model.classes().stream().flatMap(plan -> JavaModel.carriers(plan).stream()))
                .anyMatch(each -> each instanceof Carrier.InElement element
                        && !element.name().namespace().isEmpty());
    }

    /** Spells the name of an element or a type, so that it inherits no namespace from the elements around it. */
    CodeBlock closed(SchemaName name) {
        return name.namespace().isEmpty() && hasNamespaces ? Library.literal(name.toString()) : plain(name);
    }

    /** Spells a name as {@code Name.toString()} does. */
    CodeBlock plain(SchemaName name) {
        if (name.namespace().isEmpty()) {
            return Library.literal(name.local());
        }
        used.add(name.namespace());
        return CodeBlock.of("$T.$L + $L", holder, constant(name.namespace()), Library.literal(name.local()));
    }

    /** Returns the class of the constants that have been used, if any has. */
    Optional<TypeSpec.Builder> constants() {
        TypeSpec.Builder type = Specs.utilityClass(holder)
                .addJavadoc("The namespaces, each in braces, so that a local name can follow.\n");
        for (String namespace : used) {
            type.addField(Specs.constant(Library.STRING, constant(namespace), Library.literal("{" + namespace + "}")));
        }
        return used.isEmpty() ? Optional.empty() : Optional.of(type);
    }

    private String constant(String namespace) {
        return namespaces.label(namespace).toUpperCase(Locale.ROOT);
    }
}
