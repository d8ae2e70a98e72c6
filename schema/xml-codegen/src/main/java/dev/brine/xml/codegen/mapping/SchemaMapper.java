package dev.brine.xml.codegen.mapping;

import com.palantir.javapoet.ClassName;
import com.sun.xml.xsom.XSDeclaration;
import com.sun.xml.xsom.XSElementDecl;
import com.sun.xml.xsom.XSSchema;
import com.sun.xml.xsom.XSSchemaSet;
import dev.brine.xml.codegen.config.CodegenException;
import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.content.ContentModel;
import dev.brine.xml.codegen.content.ContentTerm;
import dev.brine.xml.codegen.content.ModelParticle;
import dev.brine.xml.codegen.content.Occurs;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.naming.Identifiers;
import dev.brine.xml.codegen.naming.NamePool;
import dev.brine.xml.codegen.naming.NamespaceNames;
import dev.brine.xml.codegen.xsd.SchemaIndex;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Plans the classes for a set of schemas. */
public final class SchemaMapper {
    private SchemaMapper() {}

    public static JavaModel map(XSSchemaSet set, NamespaceNames namespaces, GeneratorOptions options) {
        SchemaIndex index = new SchemaIndex(set);
        checkOptions(set, index, options);
        Mapping mapping = new Mapping(index, namespaces, options);
        SimpleTypeMapper simpleTypes = new SimpleTypeMapper(mapping);
        ComplexTypeMapper complexTypes = new ComplexTypeMapper(mapping, simpleTypes);
        complexTypes.reserveNames();
        simpleTypes.reserveNames();
        addRoots(mapping, complexTypes.particles());
        complexTypes.planAll();
        if (options.roots().isEmpty()) {
            // A type that no element has may still be meant for a wildcard, a message or another schema.
            index.namedComplexTypes().forEach(type -> complexTypes.elementType(type, mapping.homeOf(type)));
            complexTypes.planAll();
            if (index.globalElements().isEmpty()) {
                index.namedSimpleTypes().forEach(type -> simpleTypes.valueOf(type, mapping.homeOf(type)));
            }
        }
        complexTypes.linkFamilies();
        return mapping.model;
    }

    private static void addRoots(Mapping mapping, ParticleMapper particles) {
        List<String> wanted = mapping.options.roots();
        List<XSElementDecl> roots = new ArrayList<>(mapping.index.globalElements());
        roots.removeIf(each -> !wanted.isEmpty() && wanted.stream().noneMatch(SchemaName.of(each)::isMeantBy));
        Map<String, Long> uses = roots.stream()
                .collect(Collectors.groupingBy(each -> Identifiers.member(each.getName()), Collectors.counting()));
        NamePool methods = mapping.newMembers();
        List.of("make", "root", "typed").forEach(methods::reserve);
        ClassName owner = ClassName.get(mapping.options.basePackage(), "Roots");
        for (XSElementDecl element : roots) {
            String plain = Identifiers.member(element.getName());
            String namespace = element.getTargetNamespace();
            boolean isPlain = uses.getOrDefault(plain, 0L) == 1 || mapping.namespaces.isMain(namespace);
            String method = isPlain ? plain : mapping.namespaces.label(namespace) + Identifiers.type(element.getName());
            ModelParticle group = element.isAbstract() ? ContentModel.read(element, "", Occurs.ONCE) : null;
            ModelParticle root = group != null ? group : new ModelParticle(new ContentTerm.Named(element), Occurs.ONCE);
            mapping.model.add(new JavaModel.Root(
                    SchemaName.of(element),
                    particles.property(methods.take(method, method + "Element"), root, owner, null)));
        }
    }

    private static void checkOptions(XSSchemaSet set, SchemaIndex index, GeneratorOptions options) {
        List<XSDeclaration> simpleTypes = new ArrayList<>();
        set.getSchemas()
                .forEach(schema -> simpleTypes.addAll(schema.getSimpleTypes().values()));
        options.roots().forEach(name -> requireOne("global element", name, index.globalElements()));
        options.types().keySet().forEach(name -> requireOne("simple type", name, simpleTypes));
        for (String namespace : options.packages().keySet()) {
            if (set.getSchema(namespace) == null) {
                List<String> known = set.getSchemas().stream()
                        .map(XSSchema::getTargetNamespace)
                        .filter(each -> !each.equals(SchemaName.XSD))
                        .toList();
                throw new CodegenException("no schema has the namespace \"" + namespace + "\"; " + thereAre(known));
            }
        }
    }

    private static void requireOne(String kind, String notation, List<? extends XSDeclaration> declarations) {
        List<SchemaName> all = declarations.stream().map(SchemaName::of).toList();
        List<SchemaName> meant =
                all.stream().filter(name -> name.isMeantBy(notation)).toList();
        if (meant.size() > 1) {
            throw new CodegenException("more than one " + kind + " is called " + notation + "; " + thereAre(meant));
        } else if (meant.isEmpty()) {
            String local = notation.substring(notation.lastIndexOf('}') + 1);
            List<SchemaName> near = all.stream()
                    .filter(name -> name.local().equalsIgnoreCase(local))
                    .toList();
            throw new CodegenException(
                    "no " + kind + " is called " + notation + (near.isEmpty() ? "" : "; " + thereAre(near)));
        }
    }

    private static String thereAre(List<?> names) {
        return "there is "
                + names.stream().map(name -> "\"" + name + "\"").sorted().collect(Collectors.joining(" and "));
    }
}
