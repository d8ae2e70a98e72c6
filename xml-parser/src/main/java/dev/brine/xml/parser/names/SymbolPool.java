package dev.brine.xml.parser.names;

import dev.brine.xml.parser.lex.Settings;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Lends symbol tables from one parse to the next, since interning its names anew would be most of the cost of a small
 * message. A table has one user at a time, and one that is not given back is simply collected.
 */
public final class SymbolPool {
    /** The weight beyond which a table is not worth keeping, in a pool or in a stream. */
    public static final int HEAVY = 1 << 20;

    /** A cached name is found without a look at its length, so only this limit or a higher one may share tables. */
    private static final int LONGEST_CACHED_NAME = Symbol.QUICK;

    private static final int SLOTS = 16;

    /** Slots lie a cache line apart. */
    private static final int STRIDE = 16;

    private static final AtomicReferenceArray<@Nullable SymbolTable> TABLES =
            new AtomicReferenceArray<>(SLOTS * STRIDE);

    private SymbolPool() {}

    public static SymbolTable borrow(Settings settings) {
        SymbolTable table = settings.limits().nameBytes() < LONGEST_CACHED_NAME
                ? null
                : TABLES.getAndSet(slot(settings.namespaces()), null);
        return table == null ? new SymbolTable(settings.namespaces()) : table;
    }

    /** Takes back a table that has no declarations in scope and no rules. */
    public static void giveBack(SymbolTable table) {
        if (table.weight() < HEAVY) {
            TABLES.setRelease(slot(table.namespaces), table);
        }
    }

    private static int slot(boolean namespaces) {
        return (System.identityHashCode(Thread.currentThread()) & (SLOTS - 1)) * STRIDE + (namespaces ? 0 : 1);
    }
}
