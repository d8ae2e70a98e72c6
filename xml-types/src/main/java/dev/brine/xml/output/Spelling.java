package dev.brine.xml.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.grammar.Chars;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;

/** A name's local part, checked and encoded once, and kept on the {@link Name} for every later writer. */
public final class Spelling {
    /** How many bytes {@link #low} and {@link #high} hold. */
    static final int WORDS = 2 * Long.BYTES;

    private static final VarHandle CACHE = findCache();

    final byte[] bytes;
    final int length;
    final long low;
    final long high;
    private final boolean legal;
    private final boolean hasColon;
    private final boolean ordinary;

    private Spelling(Name name) {
        String local = name.local();
        byte[] encoded = local.getBytes(UTF_8);
        length = encoded.length;
        bytes = Arrays.copyOf(encoded, Math.max(length, WORDS));
        low = (long) Buffer.LONGS.get(bytes, 0);
        high = (long) Buffer.LONGS.get(bytes, Long.BYTES);
        legal = Chars.isName(local);
        hasColon = local.indexOf(':') >= 0;
        ordinary = legal
                && !hasColon
                && length == local.length()
                && !local.equals("xmlns")
                && !name.namespace().equals(Namespace.XMLNS);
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

    /** Tells whether the name needs no further look: legal, ASCII, with no colon, and not reserved. */
    public boolean isOrdinary() {
        return ordinary;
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
