package dev.brine.xml.codegen.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.Optional;

/** The XML that carries one value. */
public sealed interface Carrier {
    /** Returns the type of the value. */
    TypeName type();

    record InAttribute(SchemaName name, SimpleValue value) implements Carrier {
        @Override
        public TypeName type() {
            return value.type();
        }
    }

    record InText(SimpleValue value) implements Carrier {
        @Override
        public TypeName type() {
            return value.type();
        }
    }

    record InElement(SchemaName name, ElementType content, Vacancy vacancy) implements Carrier {
        @Override
        public TypeName type() {
            return switch (vacancy) {
                case NEVER -> content.type();
                case NIL_AS_NULL, EMPTY_AS_NULL -> Library.nullable(content.type());
                case NIL_AS_VALUE -> Library.of(Library.NILLABLE, content.type());
                case EMPTY_AS_OPTIONAL -> Library.of(ClassName.get(Optional.class), content.type());
            };
        }
    }

    /** How it shows that an element is there but has no value: it is nil, or it is empty and leaves it to a default. */
    enum Vacancy {
        NEVER,
        NIL_AS_NULL,
        NIL_AS_VALUE,
        EMPTY_AS_NULL,
        EMPTY_AS_OPTIONAL;

        public boolean isNull() {
            return this == NIL_AS_NULL || this == EMPTY_AS_NULL;
        }

        public boolean isNil() {
            return this == NIL_AS_NULL || this == NIL_AS_VALUE;
        }
    }

    /** Several elements, or one of several. The class has a method {@code pickler()}. */
    record InGroup(ClassName type) implements Carrier {}

    /** Text and elements. The class of an item has a method {@code pickler()}, which is that of the whole list. */
    record InMixed(ClassName item) implements Carrier {
        @Override
        public TypeName type() {
            return Library.of(Library.LIST, item);
        }
    }

    /** What the schema does not describe, and so is kept as it is. */
    enum Kept implements Carrier {
        ELEMENT,
        ATTRIBUTES,
        NODES;

        @Override
        public TypeName type() {
            return this == ELEMENT
                    ? Library.ELEMENT
                    : Library.of(Library.LIST, this == NODES ? Library.NODE : Library.ATTRIBUTE);
        }
    }
}
