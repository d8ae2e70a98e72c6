package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeSpec;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.SimpleValue;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Writes unions, and the classes that hold a codec with facets. */
final class CodecSource {
    private CodecSource() {}

    static TypeSpec.Builder of(ClassPlan.Union union) {
        ClassName name = union.name();
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.SEALED)
                .addJavadoc(JavadocText.of(union.documentation(), "A value of one of several types."));
        List<CodeBlock> calls = new ArrayList<>();
        union.members().forEach((simpleName, value) -> {
            ClassName member = name.nestedClass(simpleName);
            type.addType(Specs.wrapper(member, value.type(), "value").build());
            CodeBlock call = calls.isEmpty() ? CodeBlock.of("<$T, $T>union", name, member) : CodeBlock.of("or");
            calls.add(CodeBlock.of("\n.$1L($2T.class, $3L.map($2T::new, $2T::value))", call, member, value.codec()));
        });
        CodeBlock codec = CodeBlock.of("$T$>$>$L$<$<", Library.CODECS, CodeBlock.join(calls, ""));
        return type.addField(Specs.constant(Library.of(Library.CODEC, name), "XML_CODEC", codec));
    }

    static TypeSpec.Builder of(ClassPlan.CodecHolder holder) {
        SimpleValue value = holder.value();
        return Specs.utilityClass(holder.name())
                .addJavadoc(JavadocText.of(holder.documentation(), "Reads and writes a simple type within its facets."))
                .addField(Specs.constant(Library.of(Library.CODEC, value.type()), "CODEC", value.codec()));
    }
}
