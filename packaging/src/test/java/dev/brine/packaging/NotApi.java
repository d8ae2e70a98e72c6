package dev.brine.packaging;

import japicmp.filter.BehaviorFilter;
import japicmp.filter.ClassFilter;
import japicmp.filter.FieldFilter;
import japicmp.filter.Filter;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javassist.CtBehavior;
import javassist.CtClass;
import javassist.Modifier;
import javassist.NotFoundException;
import javassist.bytecode.EnclosingMethodAttribute;
import kotlin.Metadata;
import kotlin.PublishedApi;
import kotlin.metadata.Attributes;
import kotlin.metadata.KmDeclarationContainer;
import kotlin.metadata.KmProperty;
import kotlin.metadata.Visibility;
import kotlin.metadata.jvm.JvmExtensionsKt;
import kotlin.metadata.jvm.JvmMethodSignature;
import kotlin.metadata.jvm.KotlinClassMetadata;
import org.jspecify.annotations.Nullable;

/**
 * What is public in a class file but out of a caller's reach: unexported packages, anonymous classes, and Kotlin's
 * internal declarations. One marked {@code @PublishedApi} is in reach, as inline functions copy calls to it.
 */
final class NotApi {
    /** A method or constructor as Kotlin declares it. */
    private record Declared(@Nullable JvmMethodSignature signature, boolean inReach) {}

    private NotApi() {}

    static List<Filter> filters(Set<String> exported) {
        ClassFilter classes = type -> !exported.contains(type.getPackageName()) || isHidden(type);
        BehaviorFilter members = member -> !isAccessible(member.getModifiers()) || isHidden(member);
        FieldFilter fields = field -> !isAccessible(field.getModifiers());
        return List.of(classes, members, fields);
    }

    // Whatever access level it is given, japicmp reports some changes to what is package-private.
    private static boolean isAccessible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isHidden(CtClass type) {
        boolean anonymous = type.getClassFile2().getAttribute(EnclosingMethodAttribute.tag) != null;
        if (anonymous || !isAccessible(type.getModifiers())) {
            return true;
        }
        KotlinClassMetadata metadata = metadataOf(type);
        boolean internal = metadata instanceof KotlinClassMetadata.Class declared
                && !isVisible(Attributes.getVisibility(declared.getKmClass()))
                && !type.hasAnnotation(PublishedApi.class);
        try {
            return internal
                    || type.getName().endsWith("$WhenMappings")
                    || (type.getDeclaringClass() != null && isHidden(type.getDeclaringClass()));
        } catch (NotFoundException e) {
            throw new IllegalStateException(e);
        }
    }

    private static boolean isHidden(CtBehavior member) {
        String name = member.getMethodInfo2().getName();
        if (name.startsWith("access$") || name.endsWith("$annotations")) {
            return true;
        }
        String declaredName = name.replaceFirst("[$]default$", "");
        List<Declared> overloads = membersOf(member.getDeclaringClass()).stream()
                .filter(each ->
                        each.signature() != null && each.signature().getName().equals(declaredName))
                .toList();
        for (Declared overload : overloads) {
            if (new JvmMethodSignature(name, member.getSignature()).equals(overload.signature())) {
                return !overload.inReach();
            }
        }
        // The compiler made this member, to serve those of the same name.
        return !overloads.isEmpty() && overloads.stream().noneMatch(Declared::inReach);
    }

    private static List<Declared> membersOf(CtClass type) {
        List<Declared> members = new ArrayList<>();
        KotlinClassMetadata metadata = metadataOf(type);
        if (metadata instanceof KotlinClassMetadata.Class declared) {
            declared.getKmClass()
                    .getConstructors()
                    .forEach(each -> members.add(
                            declared(type, JvmExtensionsKt.getSignature(each), Attributes.getVisibility(each))));
            addFunctionsAndProperties(type, declared.getKmClass(), members);
        } else if (metadata instanceof KotlinClassMetadata.FileFacade file) {
            addFunctionsAndProperties(type, file.getKmPackage(), members);
        }
        return members;
    }

    private static void addFunctionsAndProperties(CtClass type, KmDeclarationContainer from, List<Declared> members) {
        from.getFunctions()
                .forEach(each -> members.add(
                        declared(type, JvmExtensionsKt.getSignature(each), Attributes.getVisibility(each))));
        for (KmProperty property : from.getProperties()) {
            // A property's annotations stand on a method of their own.
            boolean inReach = isVisible(Attributes.getVisibility(property))
                    || isPublished(type, JvmExtensionsKt.getSyntheticMethodForAnnotations(property));
            members.add(new Declared(JvmExtensionsKt.getGetterSignature(property), inReach));
            members.add(new Declared(JvmExtensionsKt.getSetterSignature(property), inReach));
        }
    }

    private static Declared declared(CtClass type, @Nullable JvmMethodSignature signature, Visibility visibility) {
        return new Declared(signature, isVisible(visibility) || isPublished(type, signature));
    }

    private static boolean isVisible(Visibility visibility) {
        return visibility == Visibility.PUBLIC || visibility == Visibility.PROTECTED;
    }

    private static boolean isPublished(CtClass type, @Nullable JvmMethodSignature signature) {
        for (CtBehavior member : type.getDeclaredBehaviors()) {
            if (new JvmMethodSignature(member.getMethodInfo2().getName(), member.getSignature()).equals(signature)) {
                return member.hasAnnotation(PublishedApi.class);
            }
        }
        return false;
    }

    private static @Nullable KotlinClassMetadata metadataOf(CtClass type) {
        try {
            return type.getAnnotation(Metadata.class) instanceof Metadata metadata
                    ? KotlinClassMetadata.readLenient(metadata)
                    : null;
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
