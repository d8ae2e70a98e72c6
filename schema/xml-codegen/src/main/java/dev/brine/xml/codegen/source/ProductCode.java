package dev.brine.xml.codegen.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.brine.xml.codegen.content.Occurs;
import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.Property;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Modifier;

/** Spells the pickler of a record's components. */
final class ProductCode {
    /** {@code Picklers.fields} has typed overloads up to this many. */
    private static final int MOST_TYPED_FIELDS = 8;

    private ProductCode() {}

    /** Returns the method that gives the pickler, and adds to {@code type} what that needs. */
    static MethodSpec.Builder of(ClassPlan.Product record, PicklerCode picklers, TypeSpec.Builder type) {
        if (record.properties().isEmpty()) {
            return Specs.returning(PicklerCode.call("product(none -> new $T(), $T.of())", record.name(), Library.LIST));
        } else if (record.properties().size() <= MOST_TYPED_FIELDS && !record.needsOrder()) {
            return Specs.returning(typed(record, picklers));
        }
        addAccessByIndex(record, type);
        return Specs.returning(indexed(record, picklers)).addAnnotation(uncheckedCasts());
    }

    private static CodeBlock typed(ClassPlan.Product record, PicklerCode picklers) {
        ClassName name = record.name();
        List<CodeBlock> arguments = new ArrayList<>(List.of(CodeBlock.of("$T::new", name)));
        for (Property each : record.properties()) {
            arguments.add(CodeBlock.of("$L.from($T::$L)", picklers.of(each), name, each.name()));
        }
        CodeBlock product = PicklerCode.call("fields($L)", Specs.onLines(arguments));
        // Derivation would take a pickler of one element for the record's own element, and not for its content.
        Property first = record.properties().get(0);
        boolean mayBeElement = first.carrier() instanceof Carrier.InElement
                || first.carrier() instanceof Carrier.InGroup
                || first.carrier() == Carrier.Kept.ELEMENT;
        return record.properties().size() == 1 && first.occurs() == Occurs.ONCE && mayBeElement
                ? CodeBlock.of("$L.with($L)", product, PicklerCode.call("unit()"))
                : product;
    }

    private static CodeBlock indexed(ClassPlan.Product record, PicklerCode picklers) {
        List<CodeBlock> casts = new ArrayList<>();
        List<CodeBlock> fields = new ArrayList<>();
        for (Property each : record.properties()) {
            casts.add(CodeBlock.of("($T) v[$L]", each.type().withoutAnnotations(), casts.size()));
            fields.add(CodeBlock.of("field($L, $L)", fields.size(), picklers.of(each)));
        }
        CodeBlock constructor = CodeBlock.of("v -> new $T($L)", record.name(), Specs.onLines(casts));
        CodeBlock list = CodeBlock.of("$T.of($L)", Library.LIST, Specs.onLines(fields));
        return PicklerCode.call(
                "$L($L)", record.needsOrder() ? "sequence" : "product", Specs.onLines(List.of(constructor, list)));
    }

    /** The JVM makes a class for each method reference, and thousands of those would take a second to start. */
    private static void addAccessByIndex(ClassPlan.Product record, TypeSpec.Builder type) {
        TypeName anything = Library.nullable(ClassName.OBJECT);
        TypeName wildcard = WildcardTypeName.subtypeOf(Object.class);
        type.addMethod(MethodSpec.methodBuilder("field")
                .addAnnotation(uncheckedCasts())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(ParameterizedTypeName.get(Library.FIELD, record.name(), wildcard))
                .addParameter(TypeName.INT, "index")
                .addParameter(Library.of(Library.PICKLER, wildcard), "pickler")
                .addCode(
                        "return (($T) pickler).from(($T r) -> r.component(index));\n",
                        Library.of(Library.PICKLER, ClassName.OBJECT),
                        record.name())
                .build());
        MethodSpec.Builder component = MethodSpec.methodBuilder("component")
                .addModifiers(Modifier.PRIVATE)
                .returns(anything)
                .addParameter(TypeName.INT, "index")
                .addCode("return switch (index) {\n$>");
        List<Property> properties = record.properties();
        for (int i = 0; i < properties.size(); i++) {
            component.addCode(
                    "$L -> this.$L;\n",
                    i + 1 < properties.size() ? "case " + i : "default",
                    properties.get(i).name());
        }
        type.addMethod(component.addCode("$<};\n").build());
    }

    private static AnnotationSpec uncheckedCasts() {
        return Specs.annotation(
                ClassName.get(SuppressWarnings.class), CodeBlock.of("{$S, $S}", "unchecked", "NullAway"));
    }
}
