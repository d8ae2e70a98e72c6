package dev.brine.xml.codegen.model;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.brine.xml.codegen.content.Occurs;
import org.jspecify.annotations.Nullable;

/** One component of a record. */
public record Property(
        String name,
        Carrier carrier,
        Occurs occurs,
        String documentation,
        @Nullable Preset preset) {
    /**
     * A default or a fixed value.
     *
     * @param value an expression of the component's type
     * @param accessor the name of the method that gives the effective value, or null if the component always has it
     */
    public record Preset(
            String text,
            CodeBlock value,
            boolean isFixed,
            @Nullable String accessor) {}

    public Property(String name, Carrier carrier) {
        this(name, carrier, Occurs.ONCE, "", null);
    }

    public TypeName type() {
        if (occurs.isRepeated()) {
            return Library.of(Library.LIST, carrier.type());
        }
        return occurs.isOptional() ? Library.nullable(carrier.type()) : carrier.type();
    }

    public boolean isNullable() {
        return occurs == Occurs.OPTIONAL
                || (carrier instanceof Carrier.InElement element
                        && element.vacancy().isNull());
    }

    /** Tells whether this is a list of elements or attributes, for which none is a fair start. */
    public boolean isCollection() {
        return occurs.isRepeated()
                || carrier instanceof Carrier.InMixed
                || carrier == Carrier.Kept.ATTRIBUTES
                || carrier == Carrier.Kept.NODES;
    }

    public boolean isInStartTag() {
        return carrier instanceof Carrier.InAttribute || carrier == Carrier.Kept.ATTRIBUTES;
    }
}
