package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.load.Schemas;
import dev.brine.xml.codegen.mapping.SchemaMapper;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.naming.NamespaceNames;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;

/** Turns loaded schemas into source files. */
public final class Generator {
    private Generator() {}

    /** Returns the text of each file, which is ASCII, by its relative path. */
    public static SortedMap<String, String> generate(Schemas schemas, GeneratorOptions options) {
        SortedSet<String> all = new TreeSet<>();
        schemas.set().getSchemas().forEach(schema -> all.add(schema.getTargetNamespace()));
        Set<String> given = schemas.givenNamespaces();
        NamespaceNames namespaces = new NamespaceNames(
                all, given.size() == 1 ? given.iterator().next() : null, schemas.prefixes(), options);
        JavaModel model = SchemaMapper.map(schemas.set(), namespaces, options);

        NameCode names = new NameCode(model, namespaces, options.basePackage());
        PicklerCode picklers = new PicklerCode(names, AnnotatedRecords.in(model));
        RecordClassSource records = new RecordClassSource(model, names, picklers);
        InterfaceSource interfaces = new InterfaceSource(model, records, picklers);
        SourceFiles files = new SourceFiles(options.basePackage());
        for (ClassPlan plan : model.classes()) {
            if (plan.name().enclosingClassName() == null) {
                files.add(plan.name().packageName(), source(plan, records, interfaces));
            }
        }
        files.add(
                options.basePackage(),
                new RootsSource(model, namespaces, names, picklers).of(ClassName.get(options.basePackage(), "Roots")));
        names.constants().ifPresent(constants -> files.add(options.basePackage(), constants));
        return files.all();
    }

    private static TypeSpec.Builder source(ClassPlan plan, RecordClassSource records, InterfaceSource interfaces) {
        if (plan instanceof ClassPlan.Product product) {
            return records.of(product);
        } else if (plan instanceof ClassPlan.Sum sum) {
            return interfaces.of(sum);
        } else if (plan instanceof ClassPlan.Family family) {
            return interfaces.of(family);
        } else if (plan instanceof ClassPlan.Enumeration enumeration) {
            return EnumSource.of(enumeration);
        }
        return plan instanceof ClassPlan.Union union
                ? CodecSource.of(union)
                : CodecSource.of((ClassPlan.CodecHolder) plan);
    }
}
