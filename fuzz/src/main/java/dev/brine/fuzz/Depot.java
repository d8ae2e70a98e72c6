package dev.brine.fuzz;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlInline;
import dev.brine.xml.generic.XmlItems;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.generic.XmlRest;
import dev.brine.xml.generic.XmlText;
import dev.brine.xml.pickle.Either;
import dev.brine.xml.pickle.Pair;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** Types that between them use every rule of derivation. */
final class Depot {
    private Depot() {}

    sealed interface Load {}

    record Crate(@XmlAttribute int id, @Nullable String label, List<Load> inside) implements Load {
        Crate {
            if (id == 13) {
                throw new IllegalArgumentException("no crate has that number");
            }
        }
    }

    record Sack(
            @XmlAttribute Optional<DayOfWeek> packed,
            @XmlText @Nullable Double weight) implements Load {}

    record Gap() implements Load {}

    /** Laid out by annotations. */
    @XmlName("{urn:depot}yard")
    record Yard(
            @XmlAttribute List<Long> gates,
            @XmlAttribute Optional<Name> kind,
            @XmlItems("day") List<LocalDate> open,
            @XmlInline List<Load> loads,
            @XmlRest List<Element> rest) {}

    /** Laid out by the deriver alone. */
    record Ledger(
            Map<String, List<Optional<Integer>>> counts,
            Set<Character> marks,
            SortedSet<Short> bays,
            Optional<Either<Boolean, Pair<Float, String>>> note,
            List<@Nullable Load> loads) {}
}
