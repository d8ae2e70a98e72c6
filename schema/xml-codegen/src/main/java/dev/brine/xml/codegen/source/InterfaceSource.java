package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.Property;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes the interfaces of choices and of families of types. */
final class InterfaceSource {
    /** A method holds 64 KB of code. */
    private static final int MOST_VARIANTS_IN_METHOD = 500;

    private final JavaModel model;
    private final RecordClassSource records;
    private final PicklerCode picklers;

    InterfaceSource(JavaModel model, RecordClassSource records, PicklerCode picklers) {
        this.model = model;
        this.records = records;
        this.picklers = picklers;
    }

    TypeSpec.Builder of(ClassPlan.Sum sum) {
        ClassName name = sum.name();
        String summary = sum.isMixed() ? "A run of text, or an element between such runs." : "One of several elements.";
        TypeSpec.Builder type = declaration(name, JavadocText.of(sum.documentation(), summary));
        List<CodeBlock> variants = new ArrayList<>();
        for (ClassPlan.Case each : sum.cases()) {
            CodeBlock pickler;
            if (each instanceof ClassPlan.Case.Wrapper wrapper) {
                Property value = wrapper.value();
                type.addType(wrapper(wrapper));
                pickler = CodeBlock.of("$1L.map($2T::new, $2T::$3L)", picklers.of(value), each.name(), value.name());
            } else if (each instanceof ClassPlan.Case.Direct direct) {
                pickler = picklers.of(direct.element());
            } else {
                if (name.equals(each.name().enclosingClassName())) {
                    type.addType(records.of(model.product(each.name())).build());
                }
                pickler = picklers.of(new Carrier.InGroup(each.name()));
            }
            variants.add(PicklerCode.call("variant($T.class, $L)", each.name(), pickler));
        }
        TypeName value = sum.isMixed() ? Library.of(Library.LIST, name) : name;
        Specs.addGroupPickler(type, value, choice(type, name, sum.isMixed() ? "mixed" : "choice", variants));
        return type;
    }

    TypeSpec.Builder of(ClassPlan.Family family) {
        ClassName name = family.name();
        String summary = "The type " + family.head().local() + ", or one that derives from it.";
        TypeSpec.Builder type = declaration(name, JavadocText.of(family.documentation(), summary));
        List<CodeBlock> variants = new ArrayList<>();
        family.members().forEach((typeName, record) -> {
            CodeBlock content = CodeBlock.of(model.ownType(record) == null ? "$T.XML_PICKLER" : "$T.pickler()", record);
            variants.add(picklers.variant(record, content, typeName, record.equals(family.declared())));
        });
        for (Property common : commonProperties(family)) {
            type.addMethod(Specs.method(common.name(), common.type())
                    .addModifiers(Modifier.ABSTRACT)
                    .build());
        }
        Specs.addContentPickler(type, name, choice(type, name, "choiceByType", variants));
        return type;
    }

    /** An interface stays open if the user has put one of its cases into another package. */
    private TypeSpec.Builder declaration(ClassName name, CodeBlock javadoc) {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(javadoc)
                .addSuperinterfaces(model.supertypes(name));
        if (isSealed(name)) {
            type.addModifiers(Modifier.SEALED);
            model.subtypes(name).stream()
                    .filter(each -> each.enclosingClassName() == null)
                    .forEach(type::addPermittedSubclass);
        } else if (model.supertypes(name).stream().anyMatch(this::isSealed)) {
            type.addModifiers(Modifier.NON_SEALED);
        }
        return type;
    }

    private boolean isSealed(ClassName name) {
        return model.subtypes(name).stream().allMatch(each -> each.packageName().equals(name.packageName()));
    }

    private static TypeSpec wrapper(ClassPlan.Case.Wrapper wrapper) {
        Property value = wrapper.value();
        TypeSpec.Builder type = Specs.wrapper(wrapper.name(), value.type(), value.name());
        if (value.carrier() instanceof Carrier.InElement element) {
            type.addJavadoc(JavadocText.of(
                    value.documentation(), "The element " + element.name().local() + "."));
        }
        return type.build();
    }

    /** Returns the components that all members have, for the same XML and with the same type. */
    private List<Property> commonProperties(ClassPlan.Family family) {
        List<List<Property>> members = family.members().values().stream()
                .map(record -> model.product(record).properties())
                .toList();
        List<Property> common = new ArrayList<>(members.get(0));
        for (List<Property> member : members) {
            common.removeIf(wanted -> member.stream().noneMatch(each -> isAlike(each, wanted)));
        }
        return common;
    }

    private static boolean isAlike(Property a, Property b) {
        return a.name().equals(b.name())
                && a.isInStartTag() == b.isInStartTag()
                && a.type().equals(b.type());
    }

    private static MethodSpec.Builder choice(
            TypeSpec.Builder type, ClassName name, String combinator, List<CodeBlock> variants) {
        if (variants.size() <= MOST_VARIANTS_IN_METHOD) {
            return Specs.returning(PicklerCode.call("<$T>$L($L)", name, combinator, Specs.onLines(variants)));
        }
        TypeName list = Library.of(Library.LIST, Library.of(Library.VARIANT, WildcardTypeName.subtypeOf(name)));
        MethodSpec.Builder all =
                MethodSpec.methodBuilder("unnamed").addCode("$T all = new $T<>();\n", list, ArrayList.class);
        int number = 0;
        for (List<CodeBlock> chunk : Specs.inChunks(variants, MOST_VARIANTS_IN_METHOD)) {
            MethodSpec.Builder some = MethodSpec.methodBuilder("addVariants" + ++number)
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                    .addParameter(list, "all");
            chunk.forEach(variant -> some.addCode("all.add($L);\n", variant));
            type.addMethod(some.build());
            all.addCode("addVariants$L(all);\n", number);
        }
        return all.addCode("return $L;\n", PicklerCode.call("<$T>$L(all)", name, combinator));
    }
}
