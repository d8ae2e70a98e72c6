package dev.brine.xml.spark.typed;

import dev.brine.xml.Element;
import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.Pickler;
import dev.brine.xml.pickle.Picklers;
import dev.brine.xml.spark.options.RecordSeeker;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.apache.spark.api.java.function.Function0;

/** Finds the records of a pickler, which each JVM makes for itself. */
public record PicklerFinder<T>(Function0<Pickler<T>> maker) implements RecordSeeker {
    private static final int MOST_NAMES = 4096;

    public Pickler<T> pickler() {
        try {
            return maker.call();
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("the pickler could not be made: " + e, e);
        }
    }

    @Override
    public XmlParser parser() {
        return pickler().parser();
    }

    @Override
    public Predicate<Name> isRecord() {
        Pickler<T> pickler = pickler().reportingSkipped(skipped -> {});
        Map<Name, Boolean> known = new HashMap<>();
        return name -> {
            if (known.size() > MOST_NAMES) {
                known.clear();
            }
            return known.computeIfAbsent(name, unknown -> takes(pickler, unknown));
        };
    }

    @Override
    public boolean reportsNearMisses() {
        return true;
    }

    /** A pickler does not list its names, aliases and versions, so it is shown an empty element. */
    private static boolean takes(Pickler<?> pickler, Name name) {
        String xml = name.isVerbatim()
                ? "<" + name.qualified() + "/>"
                : Picklers.anyElement().toXml(Element.of(name));
        try {
            return pickler.tryReadAll(xml).iterator().hasNext();
        } catch (XmlException nearMiss) {
            return false;
        }
    }
}
