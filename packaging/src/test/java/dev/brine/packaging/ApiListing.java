package dev.brine.packaging;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Lists what code outside a module can use: its descriptor, and the visible types and members of its exports. */
final class ApiListing {
    static final String HEADING = "# The public API. packaging/update-api writes this file.";

    private static final int SHOWN_MODIFIERS =
            Modifier.PROTECTED | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

    /** Every object has these, so overriding one adds nothing. */
    private static final Set<String> OBJECT_METHODS = Set.of("equals", "hashCode", "toString");

    private ApiListing() {}

    static List<String> of(Published module) throws IOException, ClassNotFoundException {
        List<String> lines = new ArrayList<>(List.of(HEADING));
        module.descriptor().ifPresent(descriptor -> {
            lines.add("");
            lines.addAll(descriptor(descriptor));
        });
        try (URLClassLoader loader = loaderOf(module)) {
            List<Class<?>> types = new ArrayList<>();
            for (Path file : module.exportedFiles(module.classes(), ".class")) {
                String path = module.classes().relativize(file).toString();
                String name =
                        path.substring(0, path.length() - ".class".length()).replace(File.separatorChar, '.');
                types.add(Class.forName(name, false, loader));
            }
            types.stream()
                    .filter(ApiListing::isVisible)
                    .sorted(Comparator.comparing(Class::getName))
                    .forEach(type -> {
                        lines.add("");
                        lines.addAll(of(type));
                    });
        }
        return lines;
    }

    /** The module's classes come first, as a copy that this test's loader finds cannot see the provided libraries. */
    private static URLClassLoader loaderOf(Published module) throws IOException {
        List<URL> urls = new ArrayList<>(List.of(module.classes().toUri().toURL()));
        for (Path library : module.libraries()) {
            urls.add(library.toUri().toURL());
        }
        return new URLClassLoader(urls.toArray(URL[]::new), ApiListing.class.getClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
                if (!Files.exists(module.classes().resolve(name.replace('.', '/') + ".class"))) {
                    return super.loadClass(name, resolve);
                }
                Class<?> loaded = findLoadedClass(name);
                return loaded == null ? findClass(name) : loaded;
            }
        };
    }

    static List<String> of(Class<?> type) {
        List<String> lines = new ArrayList<>(List.of(heading(type)));
        members(type)
                .filter(ApiListing::isVisible)
                .sorted(Comparator.comparing(ApiListing::sortKey).thenComparing(ApiListing::signature))
                .forEach(member -> lines.add("    " + signature(member)));
        return lines;
    }

    private static List<String> descriptor(ModuleDescriptor module) {
        Stream<String> requires = module.requires().stream()
                .filter(each -> each.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                .map(each -> "    requires transitive " + each.name());
        Stream<String> exports = module.exports().stream().map(each -> "    exports " + each);
        return Stream.concat(
                        Stream.of("module " + module.name()),
                        Stream.concat(exports, requires).sorted())
                .toList();
    }

    private static String heading(Class<?> type) {
        AnnotatedType parent = type.getAnnotatedSuperclass();
        boolean namesParent = parent != null
                && !Set.<Class<?>>of(Object.class, Record.class, Enum.class).contains(type.getSuperclass())
                && isVisible(type.getSuperclass());
        String interfaces = type.isAnnotation() ? "" : TypeNames.list(type.getAnnotatedInterfaces(), ", ");
        String cases = type.isSealed() && !type.isEnum()
                ? Arrays.stream(type.getPermittedSubclasses())
                        .map(each -> isVisible(each) ? TypeNames.of(each) : "(hidden)")
                        .distinct()
                        .sorted()
                        .collect(joining(", ", " permits ", ""))
                : "";
        return kind(type) + " " + TypeNames.of(type) + TypeNames.parameters(type.getTypeParameters())
                + (namesParent ? " extends " + TypeNames.of(parent) : "")
                + (interfaces.isEmpty() ? "" : (type.isInterface() ? " extends " : " implements ") + interfaces)
                + cases;
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "@interface" : "interface";
        }
        if (type.isEnum()) {
            return "enum";
        }
        return type.isRecord() ? "record" : modifiers(type.getModifiers()) + "class";
    }

    /** The members declared by the type, and by any hidden superclasses through which it gets them. */
    private static Stream<Member> members(Class<?> type) {
        Stream<Member> inherited = Stream.<Class<?>>iterate(
                        type, each -> each != null && (each == type || !isVisible(each)), Class::getSuperclass)
                .flatMap(each -> Stream.<Member>concat(
                        Arrays.stream(each.getDeclaredFields()), Arrays.stream(each.getDeclaredMethods())));
        return Stream.concat(Arrays.stream(type.getDeclaredConstructors()), inherited);
    }

    /** Fields, then constructors, then methods, each by name. */
    private static String sortKey(Member member) {
        int group = member instanceof Field ? 0 : member instanceof Method ? 2 : 1;
        return group + member.getName();
    }

    private static String signature(Member member) {
        if (member instanceof Field field) {
            return field.isEnumConstant()
                    ? field.getName()
                    : modifiers(field.getModifiers()) + TypeNames.of(field.getAnnotatedType()) + " " + field.getName();
        }
        Executable executable = (Executable) member;
        String generics = TypeNames.parameters(executable.getTypeParameters());
        String parameters = TypeNames.list(executable.getAnnotatedParameterTypes(), ", ");
        String exceptions = TypeNames.list(executable.getAnnotatedExceptionTypes(), ", ");
        boolean inFinalClass = Modifier.isFinal(member.getDeclaringClass().getModifiers());
        return modifiers(member.getModifiers() & ~(inFinalClass ? Modifier.FINAL : 0))
                + (generics.isEmpty() ? "" : generics + " ")
                + (member instanceof Method method
                        ? TypeNames.of(method.getAnnotatedReturnType()) + " " + method.getName()
                        : "new")
                + "(" + (executable.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters) + ")"
                + (exceptions.isEmpty() ? "" : " throws " + exceptions);
    }

    private static String modifiers(int modifiers) {
        String text = Modifier.toString(modifiers & SHOWN_MODIFIERS);
        return text.isEmpty() ? "" : text + " ";
    }

    private static boolean isVisible(Class<?> type) {
        return isPublicOrProtected(type.getModifiers())
                && !type.isAnonymousClass()
                && !type.isLocalClass()
                && !type.isSynthetic()
                && (type.getDeclaringClass() == null || isVisible(type.getDeclaringClass()));
    }

    private static boolean isVisible(Member member) {
        if (!isPublicOrProtected(member.getModifiers())) {
            return false;
        }
        // Kotlin marks reified functions synthetic, though they are API. Its helpers have a dollar in their names.
        return member instanceof Method method
                ? !method.isBridge() && !method.getName().contains("$") && !OBJECT_METHODS.contains(method.getName())
                : !member.isSynthetic();
    }

    private static boolean isPublicOrProtected(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
