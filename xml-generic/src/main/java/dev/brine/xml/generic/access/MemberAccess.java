package dev.brine.xml.generic.access;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodHandles.Lookup;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Gets access to constructors, methods and fields, or says what the user must add to allow it. */
public final class MemberAccess {
    private final List<Lookup> lookups;

    public MemberAccess(List<Lookup> lookups) {
        this.lookups = lookups;
    }

    public Function<@Nullable Object, @Nullable Object> getter(Method method) {
        if (method.getParameterCount() != (Modifier.isStatic(method.getModifiers()) ? 1 : 0)) {
            throw new IllegalArgumentException(method + " does not take exactly one value");
        }
        return HandleFunctions.unary(handle(method));
    }

    public Function<@Nullable Object, @Nullable Object> getter(Field field) {
        MethodHandle handle = handle(field);
        boolean isStatic = Modifier.isStatic(field.getModifiers());
        return HandleFunctions.unary(isStatic ? MethodHandles.dropArguments(handle, 0, Object.class) : handle);
    }

    public Function<@Nullable Object[], Object> factory(Executable factory) {
        if (factory instanceof Method && !Modifier.isStatic(factory.getModifiers())) {
            throw new IllegalArgumentException(factory + " is not static");
        }
        return HandleFunctions.spreading(handle(factory));
    }

    private MethodHandle handle(Member member) {
        Class<?> owner = member.getDeclaringClass();
        MemberAccess.class.getModule().addReads(owner.getModule());
        List<Lookup> candidates = new ArrayList<>(lookups);
        candidates.add(MethodHandles.lookup());
        IllegalAccessException denial = null;
        for (Lookup lookup : candidates) {
            try {
                return unreflect(privateIfOpen(lookup, owner), member).asFixedArity();
            } catch (IllegalAccessException e) {
                denial = e;
            }
        }
        throw new IllegalArgumentException(advice(member), denial);
    }

    private static Lookup privateIfOpen(Lookup lookup, Class<?> owner) throws IllegalAccessException {
        Module caller = lookup.lookupClass().getModule();
        boolean open = owner.getModule().isOpen(owner.getPackageName(), caller) && caller.canRead(owner.getModule());
        return open && lookup.hasFullPrivilegeAccess() ? MethodHandles.privateLookupIn(owner, lookup) : lookup;
    }

    private static MethodHandle unreflect(Lookup lookup, Member member) throws IllegalAccessException {
        if (member instanceof Field field) {
            return lookup.unreflectGetter(field);
        }
        return member instanceof Method method
                ? lookup.unreflect(method)
                : lookup.unreflectConstructor((Constructor<?>) member);
    }

    private static String advice(Member member) {
        Class<?> owner = member.getDeclaringClass();
        String packageName = owner.getPackageName();
        Module brine = MemberAccess.class.getModule();
        String target = brine.isNamed() ? " to " + brine.getName() : "";
        String problem;
        String line = "opens " + packageName + target + ";";
        if (!Modifier.isPublic(owner.getModifiers())) {
            problem = owner.getName() + " is not public";
        } else if (!Modifier.isPublic(member.getModifiers())) {
            problem = (member instanceof Constructor ? "the constructor of " : member.getName() + " in ")
                    + owner.getName() + " is not public";
        } else {
            problem = "the package of " + owner.getName() + " is not exported";
            line = "exports " + packageName + target + ";";
        }
        return problem + "; add \"" + line + "\" to " + owner.getModule()
                + ", or call withLookup(MethodHandles.lookup()) on the deriver from inside that module";
    }
}
