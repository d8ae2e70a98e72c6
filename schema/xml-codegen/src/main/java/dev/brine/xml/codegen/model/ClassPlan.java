package dev.brine.xml.codegen.model;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.brine.xml.codegen.xsd.SchemaName;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One class to write. */
public sealed interface ClassPlan {
    ClassName name();

    /** Returns what the schema says about it, or the empty string. */
    String documentation();

    /**
     * A complex type, or a group of elements in one.
     *
     * @param summary a sentence for when there is no documentation
     */
    record Product(
            ClassName name,
            String documentation,
            String summary,
            List<Property> properties,
            boolean isGroup,
            boolean needsOrder)
            implements ClassPlan {}

    /** A choice, a substitution group or the items of mixed content. */
    record Sum(ClassName name, String documentation, List<Case> cases, boolean isMixed) implements ClassPlan {}

    /** One case of a {@link Sum}. */
    sealed interface Case {
        ClassName name();

        /** A record of one component, nested in the interface. */
        record Wrapper(ClassName name, Property value) implements Case {}

        /** An element whose own record implements the interface. */
        record Direct(ClassName name, Carrier.InElement element) implements Case {}

        /** A sequence, whose record implements the interface. */
        record Group(ClassName name) implements Case {}
    }

    /**
     * The types that an element can have by {@code xsi:type}.
     *
     * @param declared the record of the type that needs no {@code xsi:type}, unless that is abstract
     * @param members each record, by the name of its type
     */
    record Family(
            ClassName name,
            String documentation,
            SchemaName head,
            @Nullable ClassName declared,
            Map<SchemaName, ClassName> members)
            implements ClassPlan {}

    /** An enum. {@code base} is the codec by whose values texts are compared, or null if they are plain words. */
    record Enumeration(
            ClassName name,
            String documentation,
            List<Constant> constants,
            @Nullable CodeBlock base) implements ClassPlan {
        /** All the constants of an enum are made in one method, and the 64 KB of a method hold about 3,400. */
        public static final int MOST_IN_ONE_ENUM = 3000;

        public boolean isOneEnum() {
            return constants.size() <= MOST_IN_ONE_ENUM;
        }
    }

    record Constant(String name, String text, String documentation) {}

    /** A sealed interface of simple values, with each member by the name of its case. */
    record Union(ClassName name, String documentation, Map<String, SimpleValue> members) implements ClassPlan {}

    /** A class that only holds a codec, which checks facets. */
    record CodecHolder(ClassName name, String documentation, SimpleValue value) implements ClassPlan {}
}
