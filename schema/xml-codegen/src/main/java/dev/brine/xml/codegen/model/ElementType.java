package dev.brine.xml.codegen.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;

/** What an element holds. */
public sealed interface ElementType permits SimpleValue, ElementType.Complex {
    TypeName type();

    /** A record, or the interface of a family of types. */
    record Complex(ClassName type) implements ElementType {}
}
