package dev.brine.xml.codegen.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * The Java type of a simple type, and its codec.
 *
 * @param field where the codec is, or null if it is no plain constant, so that no annotation can name it
 */
public record SimpleValue(
        TypeName type, CodeBlock codec, @Nullable CodecField field) implements ElementType {
    /** With {@code isDerived}, derivation finds this codec by the type alone. */
    public record CodecField(ClassName owner, String name, boolean isDerived) {}

    public static SimpleValue in(TypeName type, ClassName owner, String field, boolean isDerived) {
        return new SimpleValue(type, CodeBlock.of("$T.$L", owner, field), new CodecField(owner, field, isDerived));
    }

    /** Returns the value of a class that has its own codec. */
    public static SimpleValue of(ClassName type) {
        return in(type, type, "XML_CODEC", true);
    }

    /** Returns the same type, with one more call on its codec. */
    public SimpleValue calling(CodeBlock method) {
        return new SimpleValue(type, CodeBlock.of("$L.$L", codec, method), null);
    }

    public SimpleValue list() {
        return new SimpleValue(Library.of(Library.LIST, type), CodeBlock.of("$L.list()", codec), null);
    }

    public boolean isString() {
        return type.equals(Library.STRING);
    }
}
