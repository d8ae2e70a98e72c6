package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.Property;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Modifier;

/** Writes records. */
final class RecordClassSource {
    private final JavaModel model;
    private final NameCode names;
    private final PicklerCode picklers;

    /** The global elements of each type. A type that has just one is named after it, so {@code Xml.toXml} can write it. */
    private final Map<TypeName, List<SchemaName>> elements = new HashMap<>();

    RecordClassSource(JavaModel model, NameCode names, PicklerCode picklers) {
        this.model = model;
        this.names = names;
        this.picklers = picklers;
        for (JavaModel.Root root : model.roots()) {
            if (root.value().carrier() instanceof Carrier.InElement element
                    && element.name().equals(root.name())) {
                TypeName type = model.find(element.content().type()) instanceof ClassPlan.Family family
                                && family.declared() != null
                        ? family.declared()
                        : element.content().type();
                elements.computeIfAbsent(type, first -> new ArrayList<>()).add(root.name());
            }
        }
    }

    TypeSpec.Builder of(ClassPlan.Product record) {
        List<ClassPlan.Product> parts = RecordParts.of(record);
        TypeSpec.Builder type = declaration(parts.isEmpty() ? record : RecordParts.holding(record, parts));
        for (ClassPlan.Product part : parts) {
            type.addType(declaration(part).build());
            for (Property each : part.properties()) {
                type.addMethod(Specs.method(each.name(), each.type())
                        .addCode("return $L.$L();\n", RecordParts.componentFor(part), each.name())
                        .build());
            }
        }
        for (Property each : record.properties()) {
            addEffectiveValue(type, each);
            if (each.carrier() == Carrier.Kept.NODES) {
                addText(type, record.name(), each.name());
            }
        }
        BuilderSource.addIfWide(type, record, parts);
        return type;
    }

    private TypeSpec.Builder declaration(ClassPlan.Product record) {
        ClassName name = record.name();
        boolean isAnnotated = picklers.isAnnotated(name);
        MethodSpec.Builder components = MethodSpec.constructorBuilder();
        for (Property each : record.properties()) {
            components.addParameter(ParameterSpec.builder(each.type(), each.name())
                    .addAnnotations(isAnnotated ? AnnotatedRecords.annotations(each.carrier(), names) : List.of())
                    .build());
        }
        TypeSpec.Builder type = TypeSpec.recordBuilder(name)
                .addModifiers(Modifier.PUBLIC)
                .addJavadoc(JavadocText.of(record.documentation(), record.summary()))
                .addJavadoc(JavadocText.parameters(record.properties()))
                .addSuperinterfaces(model.supertypes(name))
                .recordConstructor(components.build());
        if (model.find(name.enclosingClassName()) instanceof ClassPlan.Sum) {
            type.addModifiers(Modifier.STATIC);
        }
        List<SchemaName> own = elements.getOrDefault(name, List.of());
        if (own.size() == 1) {
            type.addAnnotation(Specs.annotation(Library.XML_NAME, names.closed(own.get(0))));
        }
        SchemaName ownType = model.ownType(name);
        if (record.isGroup() || ownType != null) {
            Specs.addGroupPickler(type, name, ProductCode.of(record, picklers, type));
        }
        if (ownType != null) {
            CodeBlock variant = picklers.variant(name, CodeBlock.of("pickler()"), ownType, true);
            Specs.addContentPickler(
                    type, name, Specs.returning(PicklerCode.call("<$T>choiceByType($Z$L)", name, variant)));
        } else if (!record.isGroup() && !isAnnotated) {
            Specs.addContentPickler(type, name, ProductCode.of(record, picklers, type));
        }
        return type;
    }

    /** An element that is empty has its default, and one that is missing has none, but users expect the default. */
    private static void addEffectiveValue(TypeSpec.Builder type, Property property) {
        Property.Preset preset = property.preset();
        if (preset == null || preset.accessor() == null) {
            return;
        }
        List<String> lacks = new ArrayList<>();
        if (property.isNullable()) {
            lacks.add("value == null");
        }
        if (!property.isInStartTag() && property.carrier().type().equals(Library.STRING)) {
            lacks.add("value.isEmpty()");
        }
        TypeName present = property.carrier() instanceof Carrier.InElement element
                ? element.content().type()
                : property.carrier().type();
        String kind = preset.isFixed() ? "fixed value" : "default";
        type.addMethod(Specs.method(preset.accessor(), present)
                .addJavadoc(JavadocText.of(
                        "", "Returns " + property.name() + ", or else its " + kind + ": \"" + preset.text() + "\"."))
                .addCode("$T value = $L();\n", property.type().withoutAnnotations(), property.name())
                .addCode("return $L ? $L : value;\n", String.join(" || ", lacks), preset.value())
                .build());
    }

    /** Many schemas leave the type of an element open where they only mean text. */
    private static void addText(TypeSpec.Builder type, ClassName name, String nodes) {
        type.addMethod(Specs.method("of", name)
                .addModifiers(Modifier.STATIC)
                .addJavadoc("Returns content that is only text.\n")
                .addParameter(Library.STRING, "text")
                .addCode(
                        "return new $1T(text.isEmpty() ? $2T.of() : $2T.of($3T.of(text)), $2T.of());\n",
                        name,
                        Library.LIST,
                        Library.TEXT)
                .build());
        type.addMethod(Specs.method("text", Library.STRING)
                .addJavadoc("Returns the text, with that of the elements inside.\n")
                .addCode("return $T.of($S, $T.of(), $L).text();\n", Library.ELEMENT, "content", Library.LIST, nodes)
                .build());
    }
}
