package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.Property;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;

/** Gives a wide record a builder, and a method for each component that copies the record with another value. */
final class BuilderSource {
    private static final int FEWEST_COMPONENTS = 5;

    private BuilderSource() {}

    static void addIfWide(TypeSpec.Builder type, ClassPlan.Product record, List<ClassPlan.Product> parts) {
        if (record.properties().size() < FEWEST_COMPONENTS) {
            return;
        }
        ClassName builder = record.name().nestedClass("Builder");
        type.addMethod(Specs.method("builder", builder)
                .addModifiers(Modifier.STATIC)
                .addJavadoc("Starts with no optional component and with empty lists.\n")
                .addCode("return new $T();\n", builder)
                .build());
        MethodSpec.Builder copy = Specs.method("toBuilder", builder)
                .addJavadoc("Starts with the components of this record.\n")
                .addCode("$1T builder = new $1T();\n", builder);
        record.properties().forEach(each -> copy.addCode("builder.$1L = $1L();\n", each.name()));
        type.addMethod(copy.addCode("return builder;\n").build());
        for (Property each : record.properties()) {
            String name = each.name();
            type.addMethod(
                    Specs.method("with" + Character.toUpperCase(name.charAt(0)) + name.substring(1), record.name())
                            .addParameter(each.type(), name)
                            .addCode("return toBuilder().$1L($1L).build();\n", name)
                            .build());
        }
        type.addType(builder(builder, record, parts));
    }

    private static TypeSpec builder(ClassName name, ClassPlan.Product record, List<ClassPlan.Product> parts) {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc("Collects the components by name.\n")
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        for (Property each : record.properties()) {
            type.addField(field(each));
            // The list of kept attributes also knows the prefixes in their values, which a copy would lose.
            boolean isCopied = each.isCollection() && each.carrier() != Carrier.Kept.ATTRIBUTES;
            CodeBlock value = isCopied
                    ? CodeBlock.of("$T.copyOf($L)", Library.LIST, each.name())
                    : CodeBlock.of("$L", each.name());
            type.addMethod(Specs.method(each.name(), name)
                    .addParameter(each.type(), each.name())
                    .addCode("this.$L = $L;\nreturn this;\n", each.name(), value)
                    .build());
        }
        CodeBlock whole = parts.isEmpty()
                ? construction(record)
                : CodeBlock.of(
                        "new $T($L)",
                        record.name(),
                        Specs.onLines(
                                parts.stream().map(BuilderSource::construction).toList()));
        return type.addMethod(Specs.method("build", record.name())
                        .addJavadoc(
                                "Makes the record.\n\n@throws NullPointerException if a required component is not set\n")
                        .addCode("return $L;\n", whole)
                        .build())
                .build();
    }

    private static FieldSpec field(Property property) {
        Property.Preset preset = property.preset();
        if (property.isCollection()) {
            return FieldSpec.builder(property.type(), property.name(), Modifier.PRIVATE)
                    .initializer("$T.of()", Library.LIST)
                    .build();
        } else if (preset != null && !property.isNullable()) {
            return FieldSpec.builder(property.type(), property.name(), Modifier.PRIVATE)
                    .initializer(preset.value())
                    .build();
        }
        TypeName type = property.isNullable() ? property.type() : Library.nullable(property.type());
        return FieldSpec.builder(type, property.name(), Modifier.PRIVATE).build();
    }

    private static CodeBlock construction(ClassPlan.Product record) {
        List<CodeBlock> arguments = new ArrayList<>();
        for (Property each : record.properties()) {
            boolean isSet = each.isNullable() || each.isCollection() || each.preset() != null;
            arguments.add(
                    isSet
                            ? CodeBlock.of("$L", each.name())
                            : CodeBlock.of(
                                    "$T.requireNonNull($L, $S)",
                                    Objects.class,
                                    each.name(),
                                    each.name() + " is required"));
        }
        return CodeBlock.of("new $T($L)", record.name(), Specs.onLines(arguments));
    }
}
