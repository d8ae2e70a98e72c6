package dev.brine.xml.parser.names;

import dev.brine.xml.parser.lex.ParserOptions;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends symbol tables from one parse to the next, since interning its names anew would be most of the cost of a small
 * message. A table has one user at a time, and one that is not given back is simply collected.
 */
public final class SymbolPool {
    /** The bytes beyond which a table is dropped rather than kept, by the pool and by a stream. */
    public static final int HEAVY = 1 << 20;

    /** Cached names skip the check of their length, so a parser with a lower limit must not get a used table. */
    private static final int LONGEST_CACHED_NAME = Symbol.LONGEST_FAST;

    private static final int SLOTS = 16;

    /** Slots lie a cache line apart, so that threads do not slow each other. */
    private static final int STRIDE = 16;

    private static final AtomicReferenceArray<@Nullable SymbolTable> TABLES =
            new AtomicReferenceArray<>(SLOTS * STRIDE);

    private SymbolPool() {}

    public static SymbolTable borrow(ParserOptions options) {
        SymbolTable table = options.limits.nameBytes() < LONGEST_CACHED_NAME
                ? null
                : TABLES.getAndSet(slot(options.namespaces), null);
        return table == null ? new SymbolTable(options.namespaces) : table;
    }

    /** Takes back a table. Its prefixes must be unbound again, and its DTD's marks cleared. */
    public static void giveBack(SymbolTable table) {
        if (table.weight() < HEAVY) {
            TABLES.setRelease(slot(table.namespaces), table);
        }
    }

    private static int slot(boolean namespaces) {
        return (System.identityHashCode(Thread.currentThread()) & (SLOTS - 1)) * STRIDE + (namespaces ? 0 : 1);
    }
}
