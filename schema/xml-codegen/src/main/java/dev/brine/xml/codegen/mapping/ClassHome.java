package dev.brine.xml.codegen.mapping;

import com.palantir.javapoet.ClassName;
import dev.brine.xml.codegen.naming.ClassNamer;
import org.jspecify.annotations.Nullable;

/**
 * Where a class goes that the schema gives no name.
 *
 * @param owner the class that holds it, or null for a global element
 * @param name that of its element or attribute
 */
record ClassHome(String packageName, @Nullable ClassName owner, String name) {
    static ClassHome in(ClassName owner, String name) {
        return new ClassHome(owner.packageName(), owner, name);
    }

    ClassHome withName(String other) {
        return new ClassHome(packageName, owner, other);
    }

    ClassName takeName(ClassNamer namer) {
        return namer.take(packageName, ClassNamer.forPart(owner, name));
    }
}
