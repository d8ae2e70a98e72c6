package dev.brine.xml.pickle.jit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Gives a node of a compiled description a class of its own.
 *
 * <p>The JIT keeps one profile for each call site and branch. Nodes that share a class share those, so that every call
 * from one node to the next is megamorphic. A copy of the same bytecode, as a hidden class, sees only its own
 * neighbours, which the JIT then inlines. A copy behaves exactly as the original does, and is unloaded with it.
 *
 * <p>A node is a record that is used only through its interface. Its code cannot have lambdas, name its own type, or use private members of other classes.
 */
public final class Specializer {
    /** Leaves every node as it is. */
    static final Specializer NONE = new Specializer(null, 0);

    /** Each copy has to be compiled by itself, which stops paying in a very large description. */
    private static final int MOST_COPIES = 600;

    private final MethodHandles.@Nullable Lookup lookup;
    private final Map<Class<?>, byte[]> bytecode = new HashMap<>();
    private int copiesLeft;

    private Specializer(MethodHandles.@Nullable Lookup lookup, int copiesLeft) {
        this.lookup = lookup;
        this.copiesLeft = copiesLeft;
    }

    /** Returns a specializer for one description, whose nodes are in the package of {@code lookup}. */
    static Specializer in(MethodHandles.Lookup lookup) {
        return new Specializer(lookup, MOST_COPIES);
    }

    /** Returns a node that is like {@code node}, or that one itself where classes cannot be defined. */
    public <T> T copy(Class<T> type, T node) {
        if (lookup == null || copiesLeft == 0) {
            return node;
        }
        copiesLeft--;
        try {
            @Nullable Object[] components = components(node);
            Class<?> copy = lookup.defineHiddenClassWithClassData(bytecodeOf(node.getClass()), components, true)
                    .lookupClass();
            Constructor<?> constructor = copy.getDeclaredConstructors()[0];
            constructor.setAccessible(true);
            return type.cast(constructor.newInstance(components));
        } catch (IOException
                | ReflectiveOperationException
                | LinkageError
                | UnsupportedOperationException
                | SecurityException e) {
            // A native image, for one, defines no classes. The shared ones do the same work, only slower.
            copiesLeft = 0;
            return node;
        }
    }

    /** Returns the first component of the node that the class of {@code own} was copied for, or null in the original. */
    public static <T> @Nullable T constant(MethodHandles.Lookup own, Class<T> type) {
        if (!own.lookupClass().isHidden()) {
            return null;
        }
        try {
            return type.cast(MethodHandles.classData(own, "_", Object[].class)[0]);
        } catch (IllegalAccessException e) {
            throw new LinkageError("a class cannot read its own data", e);
        }
    }

    private static @Nullable Object[] components(Object node) throws ReflectiveOperationException {
        RecordComponent[] components = node.getClass().getRecordComponents();
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < values.length; i++) {
            components[i].getAccessor().setAccessible(true);
            values[i] = components[i].getAccessor().invoke(node);
        }
        return values;
    }

    private byte[] bytecodeOf(Class<?> original) throws IOException {
        byte[] known = bytecode.get(original);
        if (known == null) {
            String name = original.getName().replace('.', '/');
            try (InputStream in = original.getResourceAsStream("/" + name + ".class")) {
                if (in == null) {
                    throw new IOException("the class loader does not serve " + original);
                }
                known = withoutOwnType(in.readAllBytes(), name);
            }
            bytecode.put(original, known);
        }
        return known;
    }

    /**
     * A record's toString, hashCode and equals pass {@code this} on under the record's own name, which a hidden class
     * does not have. Passing it as a Record satisfies the verifier; the three are never called on a node.
     */
    private static byte[] withoutOwnType(byte[] classFile, String name) {
        String text = new String(classFile, ISO_8859_1);
        for (String rest : List.of(")Ljava/lang/String;", ")I", "Ljava/lang/Object;)Z")) {
            text = text.replace(constant("(L" + name + ";" + rest), constant("(Ljava/lang/Record;" + rest));
        }
        return text.getBytes(ISO_8859_1);
    }

    /** Spells a CONSTANT_Utf8 entry of a class file, for ASCII text. */
    private static String constant(String ascii) {
        return "\1" + (char) (ascii.length() >> 8) + (char) (ascii.length() & 0xFF) + ascii;
    }
}
