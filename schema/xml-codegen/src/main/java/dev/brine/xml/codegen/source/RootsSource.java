package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import com.palantir.javapoet.WildcardTypeName;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.Property;
import dev.brine.xml.codegen.naming.NamespaceNames;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentHashMap;
import javax.lang.model.element.Modifier;

/** Writes {@code Roots}, which makes the pickler of a global element when it is first asked for. */
final class RootsSource {
    /** A method holds 64 KB of code, and a class 65,535 constants. */
    private static final int MOST_IN_SWITCH = 300;

    private static final int MOST_METHODS = 8000;

    private static final TypeName ANY_PICKLER = Library.of(Library.PICKLER, WildcardTypeName.subtypeOf(Object.class));

    private final JavaModel model;
    private final NamespaceNames namespaces;
    private final NameCode names;
    private final PicklerCode picklers;

    RootsSource(JavaModel model, NamespaceNames namespaces, NameCode names, PicklerCode picklers) {
        this.model = model;
        this.namespaces = namespaces;
        this.names = names;
        this.picklers = picklers;
    }

    TypeSpec.Builder of(ClassName name) {
        TypeName made = ParameterizedTypeName.get(ClassName.get(Map.class), Library.NAME, ANY_PICKLER);
        TypeSpec.Builder type = Specs.utilityClass(name)
                .addJavadoc("The picklers of the global elements. Each is made when it is first asked for.\n")
                .addField(FieldSpec.builder(made, "MADE", Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T<>()", ConcurrentHashMap.class)
                        .build())
                .addMethod(Specs.method("pickler", Library.of(ClassName.get(Optional.class), ANY_PICKLER))
                        .addModifiers(Modifier.STATIC)
                        .addJavadoc("Returns the pickler of the global element of this name, if there is one.\n")
                        .addParameter(Library.NAME, "name")
                        .addCode("return $T.ofNullable(MADE.computeIfAbsent(name, $T::root));\n", Optional.class, name)
                        .build());
        model.roots().stream().limit(MOST_METHODS).forEach(root -> type.addMethod(typed(root)));
        TypeVariableName value = TypeVariableName.get("T");
        type.addMethod(helper("typed", Library.of(Library.PICKLER, value))
                .addTypeVariable(value)
                .addAnnotation(Specs.annotation(ClassName.get(SuppressWarnings.class), CodeBlock.of("$S", "unchecked")))
                .addParameter(Library.STRING, "name")
                .addCode("return ($T<T>) pickler($T.of(name)).orElseThrow();\n", Library.PICKLER, Library.NAME)
                .build());
        addLookup(type, name);
        return type;
    }

    private MethodSpec typed(JavaModel.Root root) {
        Property value = root.value();
        return Specs.method(value.name(), Library.of(Library.PICKLER, value.type()))
                .addModifiers(Modifier.STATIC)
                .addJavadoc(JavadocText.of(
                        value.documentation(), "The element " + root.name().local() + "."))
                .addCode("return typed($L);\n", names.plain(root.name()))
                .build();
    }

    private void addLookup(TypeSpec.Builder type, ClassName name) {
        List<List<JavaModel.Root>> chunks = Specs.inChunks(model.roots(), MOST_IN_SWITCH);
        MethodSpec.Builder root = helper("root", Library.nullable(ANY_PICKLER)).addParameter(Library.NAME, "name");
        if (chunks.isEmpty()) {
            type.addMethod(root.addCode("return null;\n").build());
            return;
        }
        type.addMethod(withPrefixes(root).build());
        for (int i = 0; i < chunks.size(); i++) {
            CodeBlock next =
                    i + 1 < chunks.size() ? CodeBlock.of("$T.make(name)", more(name, i + 1)) : CodeBlock.of("null");
            MethodSpec make = make(chunks.get(i), next);
            if (i == 0) {
                type.addMethod(make);
            } else {
                type.addType(TypeSpec.classBuilder(more(name, i))
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                        .addMethod(make)
                        .build());
            }
        }
    }

    private static ClassName more(ClassName roots, int number) {
        return roots.nestedClass("MoreRoots" + number);
    }

    private MethodSpec.Builder withPrefixes(MethodSpec.Builder root) {
        SortedMap<String, SortedSet<String>> prefixed = RootPrefixes.in(model);
        if (prefixed.isEmpty()) {
            return root.addCode("return make(name.toString());\n");
        }
        root.addCode("$T pickler = make(name.toString());\n", ANY_PICKLER)
                .addCode("return pickler == null ? null : switch (name.namespace()) {\n$>");
        prefixed.forEach((namespace, others) -> {
            root.addCode(
                    "case $L -> pickler.withRenderer($T.compact()$>$>", Library.literal(namespace), Library.RENDERER);
            others.forEach(other -> root.addCode(
                    "\n.withPrefix($S, $L)",
                    other.equals(SchemaName.XSI) ? "xsi" : namespaces.label(other),
                    Library.literal(other)));
            root.addCode(");\n$<$<");
        });
        return root.addCode("default -> pickler;\n$<};\n");
    }

    private MethodSpec make(List<JavaModel.Root> roots, CodeBlock otherwise) {
        MethodSpec.Builder make = helper("make", Library.nullable(ANY_PICKLER))
                .addParameter(Library.STRING, "name")
                .addCode("return switch (name) {\n$>");
        roots.forEach(root -> make.addCode("case $L ->$W$L;\n", names.plain(root.name()), picklers.of(root.value())));
        return make.addCode("default -> $L;\n$<};\n", otherwise).build();
    }

    private static MethodSpec.Builder helper(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(result);
    }
}
