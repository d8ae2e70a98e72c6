package dev.brine.xml.codegen.source;

import dev.brine.xml.codegen.model.Carrier;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.Property;
import dev.brine.xml.codegen.naming.Identifiers;
import java.util.ArrayList;
import java.util.List;

/** Splits a record that has more components than a constructor can take into records of neighbouring ones. */
final class RecordParts {
    /** A constructor has 254 slots for its parameters, and a long or a double takes two. */
    private static final int MOST_COMPONENTS = 120;

    private RecordParts() {}

    static boolean areNeeded(ClassPlan.Product record) {
        return record.properties().size() > MOST_COMPONENTS;
    }

    /** Returns the parts, or none if they are not needed. A part of a sequence cannot hold attributes, so none has both. */
    static List<ClassPlan.Product> of(ClassPlan.Product record) {
        List<ClassPlan.Product> parts = new ArrayList<>();
        for (boolean inStartTag : areNeeded(record) ? List.of(true, false) : List.<Boolean>of()) {
            List<Property> kind = record.properties().stream()
                    .filter(property -> property.isInStartTag() == inStartTag)
                    .toList();
            for (List<Property> chunk : Specs.inChunks(kind, MOST_COMPONENTS)) {
                String stem = record.name().simpleName().matches("Part[0-9]+") ? "Piece" : "Part";
                parts.add(new ClassPlan.Product(
                        record.name().nestedClass(stem + (parts.size() + 1)),
                        "",
                        "Some of the components, which are too many for one record.",
                        chunk,
                        true,
                        record.needsOrder() && !inStartTag));
            }
        }
        return parts;
    }

    /** Returns the record with its parts as its components. */
    static ClassPlan.Product holding(ClassPlan.Product record, List<ClassPlan.Product> parts) {
        List<Property> properties = parts.stream()
                .map(part -> new Property(componentFor(part), new Carrier.InGroup(part.name())))
                .toList();
        return new ClassPlan.Product(
                record.name(),
                record.documentation(),
                record.summary(),
                properties,
                record.isGroup(),
                record.needsOrder());
    }

    /** No name from a schema ends in an underscore, so this is free. */
    static String componentFor(ClassPlan.Product part) {
        return Identifiers.member(part.name().simpleName()) + "_";
    }
}
