package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.jit.Specializer;
import dev.brine.xml.pickle.read.NameTable.Shortcut;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * The hot loop of reading: one pass over an element's attributes and children.
 *
 * <p>In a {@linkplain Specializer copy} of this class the scope is a constant. That is why the first eight names and
 * fields are spelled out: the JIT drops the lines that the scope does not use, and inlines the slots and the
 * constructor into those that are left.
 */
record ScopeReader(Scope own) implements ElementReader {
    private static final @Nullable Scope CONSTANT = Specializer.constant(MethodHandles.lookup(), Scope.class);

    @Override
    public @Nullable Object read(ElementView element, Reading reading) {
        Scope scope = CONSTANT;
        if (scope == null) {
            scope = own;
            reading.elements++;
        }
        @Nullable Object[] frame = new Object[scope.size()];
        if (element.attributeCount() > 0) {
            readAttributes(frame, element);
        }
        if (element.hasChildren()) {
            for (ElementView child : element.children()) {
                Eight<Shortcut<ChildSlot>> known = scope.firstChildren();
                Name name = child.name();
                boolean taken;
                if (known.a().is(name)) {
                    taken = known.a().value().accept(frame, child, reading);
                } else if (known.b().is(name)) {
                    taken = known.b().value().accept(frame, child, reading);
                } else if (known.c().is(name)) {
                    taken = known.c().value().accept(frame, child, reading);
                } else if (known.d().is(name)) {
                    taken = known.d().value().accept(frame, child, reading);
                } else if (known.e().is(name)) {
                    taken = known.e().value().accept(frame, child, reading);
                } else if (known.f().is(name)) {
                    taken = known.f().value().accept(frame, child, reading);
                } else if (known.g().is(name)) {
                    taken = known.g().value().accept(frame, child, reading);
                } else if (known.h().is(name)) {
                    taken = known.h().value().accept(frame, child, reading);
                } else {
                    ChildSlot slot = scope.slotOf(child);
                    taken = slot == null || slot.accept(frame, child, reading);
                }
                if (!taken) {
                    scope.afterEndOfList(frame, child, reading);
                }
            }
        }
        return finish(frame, element, reading);
    }

    /** This and {@link #finish} are apart so that their locals are not on the stack while the children are read. */
    private void readAttributes(@Nullable Object[] frame, ElementView element) {
        Scope scope = CONSTANT == null ? own : CONSTANT;
        for (int i = 0, count = element.attributeCount(); i < count; i++) {
            Eight<Shortcut<AttributeSlot>> known = scope.firstAttributes();
            Name name = element.attributeName(i);
            if (known.a().is(name)) {
                known.a().value().accept(frame, element, i);
            } else if (known.b().is(name)) {
                known.b().value().accept(frame, element, i);
            } else if (known.c().is(name)) {
                known.c().value().accept(frame, element, i);
            } else if (known.d().is(name)) {
                known.d().value().accept(frame, element, i);
            } else if (known.e().is(name)) {
                known.e().value().accept(frame, element, i);
            } else if (known.f().is(name)) {
                known.f().value().accept(frame, element, i);
            } else if (known.g().is(name)) {
                known.g().value().accept(frame, element, i);
            } else if (known.h().is(name)) {
                known.h().value().accept(frame, element, i);
            } else {
                scope.attribute(frame, element, i);
            }
        }
    }

    private @Nullable Object finish(@Nullable Object[] frame, ElementView element, Reading reading) {
        Scope scope = CONSTANT == null ? own : CONSTANT;
        if (scope.refusesText() || reading.hasEntityRefs) {
            scope.leftovers().checkNodes(element, reading);
        }
        Scope.Flat flat = scope.flat();
        if (flat == null) {
            return scope.root().value(frame, element, reading);
        }
        Eight<Part> parts = flat.parts();
        int width = scope.size();
        if (width > 0) store(frame, 0, parts.a().value(frame, element, reading));
        if (width > 1) store(frame, 1, parts.b().value(frame, element, reading));
        if (width > 2) store(frame, 2, parts.c().value(frame, element, reading));
        if (width > 3) store(frame, 3, parts.d().value(frame, element, reading));
        if (width > 4) store(frame, 4, parts.e().value(frame, element, reading));
        if (width > 5) store(frame, 5, parts.f().value(frame, element, reading));
        if (width > 6) store(frame, 6, parts.g().value(frame, element, reading));
        if (width > 7) store(frame, 7, parts.h().value(frame, element, reading));
        try {
            return flat.constructor().apply(frame);
        } catch (Exception e) {
            throw Mismatch.ofUserCode(element, scope.root().attribute(element), e);
        }
    }

    /** Most slots hold their value already, and storing it again would cost a GC barrier. */
    @SuppressWarnings("ReferenceEquality")
    private static void store(@Nullable Object[] frame, int index, @Nullable Object value) {
        if (frame[index] != value) {
            frame[index] = value;
        }
    }
}
