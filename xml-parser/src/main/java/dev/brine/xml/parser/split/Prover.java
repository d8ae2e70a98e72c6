package dev.brine.xml.parser.split;

import dev.brine.xml.Name;
import dev.brine.xml.parser.dtd.Dtd;
import dev.brine.xml.parser.input.Shift;
import dev.brine.xml.parser.names.PrefixScope;
import dev.brine.xml.parser.path.Ancestor;
import dev.brine.xml.parser.scan.Pilot;
import dev.brine.xml.parser.scan.ScanState;
import dev.brine.xml.parser.scan.StreamScanner;
import dev.brine.xml.parser.tape.Scanned;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Stands beside the scan in order, which alone decides what the input means and reports its errors. It lets that scan
 * leap over a passage only if reading it would have come to the same.
 */
public final class Prover {
    public final Pilot pilot;
    private final ScanState scan;

    // Long passages lie near the root, so guesses get the namespaces of the shallowest place that was passed of late.
    private int shallowest = Integer.MAX_VALUE;
    private PrefixScope likelyScope = PrefixScope.NONE;

    private @Nullable Dtd copiedDtd;
    private long copiedDoctypeOffset = -1;

    /**
     * What turns the records of a passage into those that the scan in order would have made.
     *
     * @param earlier how many children of each name the parent had before the passage
     */
    public record Leap(Shift shift, Map<Name, Long> earlier, Scanned.Prolog prolog) {}

    public Prover(StreamScanner scanner) {
        this.scan = scanner.scan;
        this.pilot = new Pilot(scanner);
    }

    /** Looks at where the scan stands after a step. */
    public void observe() {
        if (scan.depth() <= shallowest && pilot.takesElements()) {
            shallowest = scan.depth();
            likelyScope = scan.bindings.scope();
        }
    }

    /** Lets the places passed so far count only until another has been seen. */
    public void forgetPlaces() {
        shallowest = Integer.MAX_VALUE;
    }

    /** Returns the setting that the input ahead is likely to have. */
    public Setting likelySetting() {
        return shallowest == 0
                ? Setting.of(PrefixScope.NONE, -1, false)
                : Setting.of(likelyScope, pilot.doctypeOffset(), pilot.isXml11());
    }

    /** Returns a guess in a setting, whose DOCTYPE must be the current one or none. */
    public Guess guess(Predicate<? super Name> isRecord, Setting setting) {
        if (setting.doctypeOffset() != copiedDoctypeOffset) {
            copiedDoctypeOffset = setting.doctypeOffset();
            copiedDtd = scan.dtd == null || copiedDoctypeOffset < 0 ? null : scan.dtd.copy(scan.options);
        }
        return new Guess(scan.options, isRecord, setting, copiedDtd);
    }

    /** Tells whether a passage is just what the scan would read next, inside {@code parent} and within its limits. */
    public boolean proves(Passage passage, Ancestor parent) {
        long start = passage.start().offset();
        return pilot.offset() == start
                && pilot.takesElements()
                && (scan.depth() > 0 || (passage.isBare() && scan.options.prefixes.isEmpty()))
                && passage.setting().equals(Setting.of(scan.bindings.scope(), pilot.doctypeOffset(), pilot.isXml11()))
                && passage.height() <= scan.options.limits.depth() - scan.depth()
                && (scan.dtd == null || scan.dtd.budget.allows(passage.expansion(), start))
                && parent.hasRoomFor(passage.children());
    }

    /** Moves the scan past a passage that is proved. */
    public Leap leap(Passage passage, Ancestor parent) {
        Shift shift = new Shift(passage.start(), pilot.location());
        Leap leap = new Leap(shift, parent.add(passage.children()), pilot.prolog());
        if (scan.dtd != null) {
            scan.dtd.budget.add(passage.expansion());
        }
        pilot.moveTo(shift.of(passage.end()));
        observe();
        return leap;
    }
}
