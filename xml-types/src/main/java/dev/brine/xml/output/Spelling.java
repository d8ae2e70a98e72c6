package dev.brine.xml.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.grammar.CharClasses;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A name's local part, checked and encoded once, and kept on the {@link Name} for every later writer. */
public final class Spelling {
    /** How many bytes {@link #low} and {@link #high} hold. */
    static final int WORDS = 2 * Long.BYTES;

    private static final VarHandle CACHE = findCache();
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    final int length;

    private final Name name;
    private final byte[] bytes;
    private final long low;
    private final long high;
    private final boolean legal;
    private final boolean hasColon;
    private final boolean plainAttribute;

    /** The default namespace under which an element of this name needs no check and no prefix, or null for none. */
    private final @Nullable String plainIn;

    private Spelling(Name name) {
        this.name = name;
        String local = name.local();
        byte[] encoded = local.getBytes(UTF_8);
        length = encoded.length;
        bytes = Arrays.copyOf(encoded, Math.max(length, WORDS));
        low = (long) LONGS.get(bytes, 0);
        high = (long) LONGS.get(bytes, Long.BYTES);
        legal = CharClasses.isName(local);
        hasColon = local.indexOf(':') >= 0;
        boolean ordinary = legal
                && !hasColon
                && length == local.length()
                && !local.equals("xmlns")
                && !name.namespace().equals(Namespace.XMLNS);
        plainAttribute = ordinary && name.namespace().isEmpty();
        plainIn = ordinary && name.prefix().isEmpty() ? name.namespace() : null;
    }

    public static Spelling of(Name name) {
        return (Object) CACHE.get(name) instanceof Spelling known ? known : compute(name);
    }

    // Threads may race here. Each makes an equal value, and its final fields make it safe to share.
    private static Spelling compute(Name name) {
        Spelling spelling = new Spelling(name);
        CACHE.set(name, (Object) spelling);
        return spelling;
    }

    /** Tells whether the local part matches the production {@code Name}. */
    public boolean isLegal() {
        return legal;
    }

    public boolean hasColon() {
        return hasColon;
    }

    public Name name() {
        return name;
    }

    /** Tells whether an attribute of this name needs no check and no prefix: legal, ASCII, and not reserved. */
    public boolean isPlainAttribute() {
        return plainAttribute;
    }

    /** Tells whether an element of this name needs no check and no prefix under this default namespace. */
    public boolean isPlainElement(@Nullable String defaultNamespace) {
        return plainIn != null && plainIn.equals(defaultNamespace);
    }

    // Storing two longs is quicker than arraycopy. What they write past the name's end is overwritten later.
    int copyTo(byte[] to, int at) {
        LONGS.set(to, at, low);
        LONGS.set(to, at + Long.BYTES, high);
        if (length > WORDS) {
            System.arraycopy(bytes, 0, to, at, length);
        }
        return at + length;
    }

    private static VarHandle findCache() {
        try {
            return MethodHandles.privateLookupIn(Name.class, MethodHandles.lookup())
                    .findVarHandle(Name.class, "spelling", Object.class);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Name has no field for its spelling", e);
        }
    }
}
