package dev.brine.xml.parser;

import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.parser.split.Bookmark;
import dev.brine.xml.parser.split.Passage;
import dev.brine.xml.parser.split.Prover;
import dev.brine.xml.parser.split.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The scan in order of an {@link XmlSplitter}. It checks whatever it cannot leap over, and keeps no record. */
final class ProvingScan {
    private final PassedEvent event;
    private final Prover prover;
    private final Predicate<? super Name> isRecord;
    private final Function<PassedEvent, @Nullable Void> follower = this::follow;

    /** The current document's declaration and DOCTYPE. */
    private final List<Location> prolog = new ArrayList<>();

    /** Whether a tag ends here or a leap has. Text could end between a CR and its LF. */
    private boolean isAtTag;

    ProvingScan(PassedEvent event, Predicate<? super Name> isRecord) {
        this.event = event;
        this.prover = new Prover(event.scanner);
        this.isRecord = isRecord;
    }

    /** Scans to the first place at or after an offset where another scan could take over. Tells whether there is one. */
    boolean reachesPlaceFrom(long offset) {
        while (!event.hasEnded() && !(prover.pilot.offset() >= offset && isAtTag && canLeap())) {
            step();
        }
        return !event.hasEnded();
    }

    /** Scans to a passage, and leaps over it if that is proved. */
    void meet(Passage passage) {
        long start = passage.start().offset();
        while (!event.hasEnded() && prover.pilot.offset() <= start) {
            if (canLeap() && prover.proves(passage, event.innermost)) {
                prover.leap(passage, event.innermost);
                isAtTag = true;
            } else {
                step();
            }
        }
    }

    /** Scans up to an offset or a little further, and returns the setting that the input after it is likely to have. */
    @Nullable
    Setting sample(long offset) {
        // The first half may hold the tags that lead down to the records.
        reachesPlaceFrom(offset / 2);
        prover.forgetPlaces();
        prover.observe();
        return reachesPlaceFrom(offset) ? prover.likelySetting() : null;
    }

    /** Tells whether the input's bytes are those that offsets count. */
    boolean isUtf8() {
        if (event.scanner.offset() == 0) {
            step();
        }
        return event.scanner.source().isUtf8();
    }

    Bookmark bookmark() {
        return Bookmark.of(prover.pilot, prolog, event.innermost, event.scanner.scan.depth());
    }

    private boolean canLeap() {
        return prover.pilot.takesElements() && event.scanner.source().canMove();
    }

    private void step() {
        event.step(follower);
        prover.observe();
        if (prover.pilot.isAfterRoot()) {
            prolog.clear();
        }
    }

    private @Nullable Void follow(PassedEvent passed) {
        EventType type = passed.type();
        isAtTag = type == EventType.START_ELEMENT || type == EventType.END_ELEMENT;
        if (type == EventType.DECLARATION || type == EventType.DOCTYPE) {
            prolog.add(passed.location());
        } else if (type == EventType.START_ELEMENT && isRecord.test(passed.name())) {
            passed.take();
        }
        return null;
    }
}
