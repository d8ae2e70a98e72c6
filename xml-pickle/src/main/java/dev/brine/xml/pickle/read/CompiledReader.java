package dev.brine.xml.pickle.read;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Surroundings;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.Ledger;
import dev.brine.xml.pickle.report.Skip;
import dev.brine.xml.pickle.report.SkipFinder;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A description compiled for reading. It is safe to share between threads, and fails only with {@link XmlException}. */
public final class CompiledReader {
    private final Claims claims;
    private final @Nullable ChildReaders roots;
    private final @Nullable ChildReader content;
    private final @Nullable VersionReaders versions;

    CompiledReader(Claims claims, @Nullable ChildReaders roots, @Nullable ChildReader content) {
        this(claims, roots, content, null);
    }

    private CompiledReader(
            Claims claims,
            @Nullable ChildReaders roots,
            @Nullable ChildReader content,
            @Nullable VersionReaders versions) {
        this.versions = versions;
        this.claims = claims;
        this.roots = roots;
        this.content = content;
    }

    /** Compiles a description that is one element, to be read from that element. */
    public static CompiledReader ofElement(Description element) {
        Claims claims = element.claims();
        VersionReaders versions = claims.hasElementAliases() ? new VersionReaders(element) : null;
        return new CompiledReader(claims, new ReaderCompiler().children(List.of(element)), null, versions);
    }

    /** Compiles any description, to be read from the element that it stands in. */
    public static CompiledReader ofContent(Description content, Surroundings around) {
        ElementReader reader = new ReaderCompiler().content(content, around);
        return new CompiledReader(content.claims(), null, new ChildReader(reader, content.claims()));
    }

    /**
     * Reads an element, and then tells {@code listener} what was skipped.
     *
     * @param aliases other local names that the element may have
     */
    public @Nullable Object read(InputElement element, Set<String> aliases, @Nullable Consumer<Skip> listener) {
        Ledger ledger = listener == null ? null : new Ledger();
        Object value;
        try {
            value = readerOf(element, aliases).read(element, new Reading(element, ledger), false);
        } catch (Mismatch mismatch) {
            throw mismatch.report();
        }
        if (ledger != null && listener != null) {
            SkipFinder.report(element, ledger, listener);
        }
        return value;
    }

    ChildReader readerOf(InputElement element, Set<String> aliases) {
        ChildReader reader = roots == null ? content : roots.named().get(element.name());
        if (reader == null && versions != null && claims.claimedElement(element.name()) != null) {
            reader = versions.find(element.name());
        }
        if (reader == null && roots != null) {
            reader = roots.find(claimedName(element.name(), aliases));
        }
        if (reader == null) {
            throw Complaints.unknownElement(element, null, claims);
        }
        return reader;
    }

    private @Nullable Name claimedName(Name found, Set<String> aliases) {
        Name exact = claims.claimedElement(found);
        if (exact != null) {
            return exact;
        }
        if (aliases.contains(found.local())) {
            String own = claims.elements().iterator().next().local();
            return claimedName(Name.of(found.namespace(), own), Set.of());
        }
        List<Name> loose = claims.looseElementsFor(found);
        return loose.isEmpty() ? null : loose.get(0);
    }
}
