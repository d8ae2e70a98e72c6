package dev.brine.xml.codegen.mapping;

import com.sun.xml.xsom.XSDeclaration;
import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.naming.ClassNamer;
import dev.brine.xml.codegen.naming.NamePool;
import dev.brine.xml.codegen.naming.NamespaceNames;
import dev.brine.xml.codegen.xsd.SchemaIndex;
import dev.brine.xml.codegen.xsd.TypeFamilies;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What the parts of one mapping share. */
final class Mapping {
    final GeneratorOptions options;
    final SchemaIndex index;
    final TypeFamilies families;
    final NamespaceNames namespaces;
    final ClassNamer namer = new ClassNamer();
    final JavaModel model = new JavaModel();

    /** The first parts of the names of the packages that generated code refers to. */
    private final Set<String> packageRoots = new HashSet<>();

    Mapping(SchemaIndex index, NamespaceNames namespaces, GeneratorOptions options) {
        this.options = options;
        this.index = index;
        this.families = new TypeFamilies(index);
        this.namespaces = namespaces;
        List<String> packages = new ArrayList<>(options.packages().values());
        packages.add(options.basePackage());
        options.types().values().forEach(type -> packages.add(type.codecClass()));
        packages.forEach(name -> packageRoots.add(name.split("[.]", 2)[0]));
    }

    NamePool newMembers() {
        return NamePool.ofMembers(packageRoots);
    }

    ClassHome homeOf(XSDeclaration global) {
        return new ClassHome(namespaces.packageOf(global.getTargetNamespace()), null, global.getName());
    }
}
