package dev.brine.xml.codegen.mapping;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.brine.xml.codegen.model.ClassPlan;
import dev.brine.xml.codegen.model.JavaModel;
import dev.brine.xml.codegen.model.Library;
import dev.brine.xml.codegen.model.Property;
import dev.brine.xml.codegen.model.SimpleValue;
import dev.brine.xml.codegen.naming.NamePool;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Spells defaults and fixed values as Java. */
final class Presets {
    private Presets() {}

    /** With {@code members}, the component may lack the value, and gets an accessor that is named from that pool. */
    static Property.Preset of(
            String text,
            boolean isFixed,
            SimpleValue value,
            String property,
            @Nullable NamePool members,
            JavaModel model) {
        String accessor = members == null ? null : members.take(property + "OrDefault");
        return new Property.Preset(text, expression(text, value, model), isFixed, accessor);
    }

    private static CodeBlock expression(String text, SimpleValue value, JavaModel model) {
        TypeName type = value.type();
        SimpleValue.CodecField field = value.field();
        boolean isBuiltIn = field != null && field.owner().equals(Library.CODECS);
        if (isBuiltIn && value.isString()) {
            return Library.literal(text);
        } else if (type.equals(TypeName.BOOLEAN)) {
            return CodeBlock.of("$L", text.equals("true") || text.equals("1"));
        } else if (type.equals(TypeName.INT) || type.equals(TypeName.LONG)) {
            return CodeBlock.of(type.equals(TypeName.INT) ? "$L" : "$LL", new BigInteger(text));
        } else if (model.find(type) instanceof ClassPlan.Enumeration enumeration && enumeration.isOneEnum()) {
            for (ClassPlan.Constant constant : enumeration.constants()) {
                if (constant.text().equals(text)) {
                    return CodeBlock.of("$T.$L", type, constant.name());
                }
            }
        }
        return CodeBlock.of("$L.decode($L)", value.codec(), Library.literal(text));
    }
}
