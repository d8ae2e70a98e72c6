package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.Library;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes enumerations. One that is too large for an enum is a sealed interface of several. */
final class EnumSource {
    /** The interface sets a field for each constant in one method, whose 64 KB hold about 10,900. */
    private static final int MOST_FIELDS = 10_000;

    private EnumSource() {}

    static TypeSpec.Builder of(ClassPlan.Enumeration plan) {
        ClassName name = plan.name();
        TypeSpec.Builder type = plan.isOneEnum() ? oneEnum(name, plan.constants(), false) : severalEnums(plan);
        CodeBlock spelling = CodeBlock.of("constant -> constant.text()");
        CodeBlock all = plan.isOneEnum() ? CodeBlock.of("$T.of(values())", Library.LIST) : CodeBlock.of("values()");
        CodeBlock base = plan.base() != null ? plan.base() : CodeBlock.of("$T.TOKEN", Library.CODECS);
        CodeBlock codec = plan.isOneEnum() && plan.base() == null
                ? CodeBlock.of("$T.enumeration($T.class, $L)", Library.CODECS, name, spelling)
                : CodeBlock.of("$T.enumeration($Z$L,$W$L,$W$L)", Library.CODECS, base, all, spelling);
        return type.addJavadoc(JavadocText.of(plan.documentation(), "The values that the schema lists."))
                .addField(Specs.constant(Library.of(Library.CODEC, name), "XML_CODEC", codec))
                .addMethod(Specs.method("of", name)
                        .addModifiers(Modifier.STATIC)
                        .addJavadoc("Returns the constant that XML spells like this, or throws an XmlException.\n")
                        .addParameter(Library.STRING, "text")
                        .addCode("return XML_CODEC.decode(text);\n")
                        .build());
    }

    private static TypeSpec.Builder oneEnum(ClassName name, List<ClassPlan.Constant> constants, boolean isPart) {
        TypeSpec.Builder type = TypeSpec.enumBuilder(name).addModifiers(Modifier.PUBLIC);
        for (ClassPlan.Constant constant : constants) {
            TypeSpec.Builder arguments = TypeSpec.anonymousClassBuilder(Library.literal(constant.text()));
            if (!constant.documentation().isBlank()) {
                arguments.addJavadoc(JavadocText.of(constant.documentation(), ""));
            }
            type.addEnumConstant(constant.name(), arguments.build());
        }
        MethodSpec.Builder text = isPart ? Specs.method("text", Library.STRING).addAnnotation(Override.class) : text();
        return type.addField(Library.STRING, "text", Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(Library.STRING, "text")
                        .addCode("this.text = text;\n")
                        .build())
                .addMethod(text.addCode("return text;\n").build());
    }

    private static MethodSpec.Builder text() {
        return Specs.method("text", Library.STRING).addJavadoc("Returns the spelling in XML.\n");
    }

    private static TypeSpec.Builder severalEnums(ClassPlan.Enumeration plan) {
        ClassName name = plan.name();
        TypeName list = Library.of(Library.LIST, name);
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.SEALED)
                .addMethod(text().addModifiers(Modifier.ABSTRACT).build())
                .addMethod(Specs.method("name", Library.STRING)
                        .addJavadoc("Returns the name of the constant.\n")
                        .addModifiers(Modifier.ABSTRACT)
                        .build());
        MethodSpec.Builder values = Specs.method("values", list)
                .addModifiers(Modifier.STATIC)
                .addJavadoc("Returns all constants.\n")
                .addCode("$T all = new $T<>();\n", list, ArrayList.class);
        int number = 0;
        for (List<ClassPlan.Constant> chunk :
                Specs.inChunks(plan.constants(), ClassPlan.Enumeration.MOST_IN_ONE_ENUM)) {
            ClassName part = name.nestedClass(name.simpleName() + "Part" + ++number);
            type.addType(oneEnum(part, chunk, true)
                    .addModifiers(Modifier.STATIC)
                    .addSuperinterface(name)
                    .build());
            values.addCode("all.addAll($T.of($T.values()));\n", Library.LIST, part);
            if (plan.constants().size() <= MOST_FIELDS) {
                chunk.forEach(each ->
                        type.addField(Specs.constant(name, each.name(), CodeBlock.of("$T.$L", part, each.name()))));
            }
        }
        return type.addMethod(values.addCode("return all;\n").build());
    }
}
