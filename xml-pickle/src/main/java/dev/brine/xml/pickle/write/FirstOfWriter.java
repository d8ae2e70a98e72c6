package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Surroundings;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.read.CompiledReader;
import dev.brine.xml.pickle.text.Unfit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes one of several variants, of which reading takes the first that fits.
 *
 * <p>Only reading can tell whether an earlier variant would take what a later one writes. So such a value is rehearsed:
 * written to memory and read back. One rehearsal covers everything inside the value too, which keeps the cost linear.
 */
final class FirstOfWriter implements ValueWriter {
    private final Description description;
    private final Surroundings around;
    private final List<ValueWriter> writers;
    private final int passes;

    /** For each variant, whether an earlier one might read its XML. */
    private final boolean[] shadowed;

    private volatile @Nullable CompiledReader reader;

    /** What a value is written as, and by which variants. Values need no {@code equals} to be compared so. */
    private record Rehearsal(String xml, List<Integer> decisions) {}

    FirstOfWriter(Description description, Surroundings around, List<ValueWriter> writers, int passes) {
        this.description = description;
        this.around = around;
        this.writers = writers;
        this.passes = passes;
        List<Description> variants = description.parts();
        shadowed = new boolean[variants.size()];
        for (int later = 0; later < shadowed.length; later++) {
            for (Description earlier : variants.subList(0, later)) {
                shadowed[later] |= mayRead(earlier.claims(), variants.get(later).claims());
            }
        }
    }

    private static boolean mayRead(Claims earlier, Claims later) {
        return earlier.canBeEmpty()
                || (earlier.hasText() && later.hasText())
                || (earlier.hasAttributes() && later.hasAttributes())
                || (earlier.hasOtherElements() && later.hasElements())
                || (earlier.hasElements() && later.hasOtherElements())
                || !Collections.disjoint(localNames(earlier), localNames(later));
    }

    private static List<String> localNames(Claims claims) {
        return claims.acceptedElements().stream().map(Name::local).toList();
    }

    @Override
    public int passes() {
        return passes;
    }

    @Override
    public void write(@Nullable Object value, Writing writing, int now) {
        int index = Values.variant(description.alternatives(), value);
        if (writing.decisions != null) {
            writing.decisions.add(index);
        }
        boolean before = writing.verified;
        if (shadowed[index] && !before && isFirst(now)) {
            verify(value, writing);
        }
        writing.verified = before || shadowed[index];
        writers.get(index).writeIfDue(value, writing, now);
        writing.verified = before;
    }

    private void verify(@Nullable Object value, Writing writing) {
        XmlParser parser = ScratchXml.parser(writing.parser, 1);
        Rehearsal written;
        try {
            written = rehearse(value, parser);
        } catch (XmlException | Unfit refused) {
            // Writing it for real meets the same fault, and knows the true path.
            return;
        }
        String reason = Unfit.show(value) + " would not read back: an earlier alternative of firstOf takes its XML";
        Rehearsal again;
        try {
            again = rehearse(
                    reader().read(InputElement.of(parser.parse(written.xml()).root()), Set.of(), null), parser);
        } catch (XmlException | Unfit e) {
            throw Unfit.because(reason, e);
        }
        if (!again.equals(written)) {
            throw Unfit.because(reason);
        }
    }

    private Rehearsal rehearse(@Nullable Object value, XmlParser parser) {
        List<Integer> decisions = new ArrayList<>();
        String xml = ScratchXml.render(out -> {
            Writing rehearsal = new Writing(out.startElement("rehearsal"), parser);
            rehearsal.verified = true;
            rehearsal.decisions = decisions;
            write(value, rehearsal, BOTH);
            out.endElement();
        });
        return new Rehearsal(xml, decisions);
    }

    private CompiledReader reader() {
        CompiledReader known = reader;
        if (known == null) {
            known = CompiledReader.ofContent(description, around);
            reader = known;
        }
        return known;
    }
}
