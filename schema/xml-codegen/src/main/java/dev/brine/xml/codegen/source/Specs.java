package dev.brine.xml.codegen.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.brine.xml.codegen.model.Library;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** The declarations that several kinds of class have. */
final class Specs {
    private Specs() {}

    static TypeSpec.Builder utilityClass(ClassName name) {
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
    }

    static FieldSpec constant(TypeName type, String name, CodeBlock value) {
        return FieldSpec.builder(type, name, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .initializer(value)
                .build();
    }

    static MethodSpec.Builder method(String name, TypeName result) {
        return MethodSpec.methodBuilder(name).addModifiers(Modifier.PUBLIC).returns(result);
    }

    /** Returns a public record of one component, which is a case of an interface that it is nested in. */
    static TypeSpec.Builder wrapper(ClassName name, TypeName type, String component) {
        return TypeSpec.recordBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addSuperinterface(name.enclosingClassName())
                .recordConstructor(MethodSpec.constructorBuilder()
                        .addParameter(type, component)
                        .build());
    }

    /** The pickler is described at first use, so that loading one class loads no other. */
    static void addContentPickler(TypeSpec.Builder type, ClassName name, MethodSpec.Builder body) {
        TypeName pickler = Library.of(Library.PICKLER, name);
        type.addField(
                constant(pickler, "XML_PICKLER", CodeBlock.of("$T.lazy($T::describe)", Library.PICKLERS, name))
                        .toBuilder()
                        .addJavadoc("The attributes and content of an element of this type.\n")
                        .build());
        type.addMethod(body.setName("describe")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(pickler)
                .build());
    }

    /** A method, since a case would inherit a field from each interface that it implements. */
    static void addGroupPickler(TypeSpec.Builder type, TypeName value, MethodSpec.Builder body) {
        type.addMethod(body.setName("pickler")
                .addJavadoc("Describes this as part of the content of an element.\n")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(Library.of(Library.PICKLER, value))
                .build());
    }

    static MethodSpec.Builder returning(CodeBlock value) {
        return MethodSpec.methodBuilder("unnamed").addCode("return $L;\n", value);
    }

    /** Returns the arguments of a call, each on a line of its own. */
    static CodeBlock onLines(List<CodeBlock> arguments) {
        return CodeBlock.of("$>$>\n$L$<$<", CodeBlock.join(arguments, ",\n"));
    }

    static <T> List<List<T>> inChunks(List<T> items, int size) {
        List<List<T>> chunks = new ArrayList<>();
        for (int at = 0; at < items.size(); at += size) {
            chunks.add(items.subList(at, Math.min(items.size(), at + size)));
        }
        return chunks;
    }

    static AnnotationSpec annotation(ClassName type, CodeBlock value) {
        return AnnotationSpec.builder(type).addMember("value", value).build();
    }
}
