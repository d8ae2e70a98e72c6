package dev.brine.xml.codegen.source;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.ElementType;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.Property;
import dev.brine.xml.codegen.model.SimpleValue;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spells picklers. */
final class PicklerCode {
    private final NameCode names;
    private final Set<ClassName> annotated;

    PicklerCode(NameCode names, Set<ClassName> annotated) {
        this.names = names;
        this.annotated = annotated;
    }

    boolean isAnnotated(ClassName record) {
        return annotated.contains(record);
    }

    CodeBlock of(Property property) {
        CodeBlock one = of(property.carrier());
        if (property.occurs().isRepeated()) {
            return CodeBlock.of("$L.list()", one);
        }
        return property.occurs().isOptional() ? CodeBlock.of("$L.nullable()", one) : one;
    }

    CodeBlock of(Carrier carrier) {
        if (carrier instanceof Carrier.InAttribute attribute) {
            return call(
                    "attribute($L, $L)",
                    names.plain(attribute.name()),
                    attribute.value().codec());
        } else if (carrier instanceof Carrier.InText text) {
            return call("text($L)", text.value().codec());
        } else if (carrier instanceof Carrier.InElement element) {
            return element(element);
        } else if (carrier instanceof Carrier.Kept kept) {
            return switch (kept) {
                case ELEMENT -> call("anyElement()");
                case ATTRIBUTES -> call("restAttributes()");
                case NODES -> call("anyContent()");
            };
        }
        return CodeBlock.of("$T.pickler()", JavaModel.target(carrier));
    }

    /** Returns the variant of a choice by {@code xsi:type}. That of the declared type needs no tag. */
    CodeBlock variant(ClassName record, CodeBlock content, SchemaName type, boolean isDeclared) {
        return call(
                "variant($T.class, $L).$L($L)",
                record,
                content,
                isDeclared ? "taggedOptionally" : "tagged",
                names.closed(type));
    }

    static CodeBlock call(String format, @Nullable Object... arguments) {
        return CodeBlock.builder()
                .add("$T.", Library.PICKLERS)
                .add(format, arguments)
                .build();
    }

    private CodeBlock element(Carrier.InElement element) {
        CodeBlock content = element.content() instanceof SimpleValue value
                ? call("text($L)", value.codec())
                : content(((ElementType.Complex) element.content()).type());
        CodeBlock plain = element.content() instanceof SimpleValue value ? value.codec() : content;
        CodeBlock name = names.closed(element.name());
        return switch (element.vacancy()) {
            case NEVER -> call("element($L, $L)", name, plain);
            case NIL_AS_NULL -> call("element($L, $L).nillable()", name, plain);
            case NIL_AS_VALUE -> call("element($L, $T.pickler($L))", name, Library.NILLABLE, content);
            case EMPTY_AS_NULL -> call("element($L, $L.nullable())", name, content);
            case EMPTY_AS_OPTIONAL -> call("element($L, $L.optional())", name, content);
        };
    }

    private CodeBlock content(ClassName type) {
        return isAnnotated(type)
                ? CodeBlock.of("$T.standard().content($T.class)", Library.DERIVER, type)
                : CodeBlock.of("$T.XML_PICKLER", type);
    }
}
