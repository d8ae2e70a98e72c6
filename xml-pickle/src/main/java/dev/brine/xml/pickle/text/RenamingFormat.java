package dev.brine.xml.pickle.text;

import dev.brine.xml.Name;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A format that holds qualified names, whose namespace in a value may differ from that in the document. */
public final class RenamingFormat<T> extends Format<T> {
    public final Format<T> base;
    public final Renaming renaming;

    public interface Renaming {
        /** Returns the namespace that stands in values for one that was read. */
        String inValues(String uri);

        /** Returns the name that is written for one in a value. */
        Name written(Name name);
    }

    public RenamingFormat(Format<T> base, Renaming renaming) {
        super(base.expected());
        this.base = base;
        this.renaming = renaming;
    }

    @Override
    public T parse(String text, @Nullable ReadContext context) {
        return base.parse(text, context == null ? null : new RenamedSource(context, renaming));
    }

    @Override
    public String print(T value, @Nullable WriteContext context) {
        return base.print(value, context == null ? null : new RenamedTarget(context, renaming));
    }

    @Override
    public boolean mayBeEmpty() {
        return base.mayBeEmpty();
    }

    @Override
    public boolean declaresPrefixes() {
        return true;
    }

    @Override
    public Format<?> wrapped() {
        return base;
    }

    private record RenamedSource(ReadContext context, Renaming renaming) implements ReadContext {
        /** A prefix cannot stand for no namespace, so there it keeps the one that it has. */
        @Override
        public Optional<String> namespaceOf(String prefix) {
            Optional<String> declared = context.namespaceOf(prefix);
            if (prefix.isEmpty()) {
                return Optional.of(renaming.inValues(declared.orElse("")));
            }
            return declared.map(renaming::inValues)
                    .filter(uri -> !uri.isEmpty())
                    .or(() -> declared);
        }

        @Override
        public long maxDigits() {
            return context.maxDigits();
        }
    }

    private record RenamedTarget(WriteContext context, Renaming renaming) implements WriteContext {
        @Override
        public String qualify(Name name) {
            return context.qualify(renaming.written(name));
        }

        @Override
        public long maxDigits() {
            return context.maxDigits();
        }
    }
}
