package dev.brine.xml.pickle.write;

import dev.brine.xml.XmlException;
import dev.brine.xml.parser.XmlParser;
import dev.brine.xml.pickle.read.ShapeReader;
import dev.brine.xml.pickle.shape.Claims;
import dev.brine.xml.pickle.shape.Shape;
import dev.brine.xml.pickle.shape.Surroundings;
import dev.brine.xml.pickle.text.Unfit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes one of several alternatives, of which reading takes the first that fits.
 *
 * <p>Only reading can tell whether an earlier alternative would take what a later one writes. So such a value is first
 * written to memory and read back. That covers everything inside it too, which keeps the cost linear.
 */
final class FirstOfPart implements Part {
    private final Shape shape;
    private final Surroundings around;
    private final Variants variants;
    private final int passes;
    private final boolean[] shadowed;
    private volatile @Nullable ShapeReader reader;

    /** What a value is written as, and by which alternatives. Values need no {@code equals} to be compared so. */
    private record Rehearsal(String xml, List<Integer> decisions) {}

    FirstOfPart(Shape shape, Surroundings around, Variants variants) {
        this.shape = shape;
        this.around = around;
        this.variants = variants;
        passes = variants.passes();
        List<Shape> alternatives = shape.parts();
        shadowed = new boolean[alternatives.size()];
        for (int later = 0; later < shadowed.length; later++) {
            for (Shape earlier : alternatives.subList(0, later)) {
                shadowed[later] |=
                        mayRead(earlier.claims(), alternatives.get(later).claims());
            }
        }
    }

    private static boolean mayRead(Claims earlier, Claims later) {
        return earlier.canBeEmpty()
                || (earlier.hasText() && later.hasText())
                || (earlier.hasAttributes() && later.hasAttributes())
                || (earlier.hasOtherElements() && later.hasElements())
                || (earlier.hasElements() && later.hasOtherElements())
                || !Collections.disjoint(locals(earlier), locals(later));
    }

    private static List<String> locals(Claims claims) {
        return claims.elements().stream().map(name -> name.local()).toList();
    }

    @Override
    public int passes() {
        return passes;
    }

    @Override
    public void write(@Nullable Object value, Writing writing, int now) {
        int index = variants.indexOf(value, writing);
        if (writing.decisions != null) {
            writing.decisions.add(index);
        }
        boolean before = writing.verified;
        if (shadowed[index] && !before && isFirst(now)) {
            verify(value, writing);
        }
        Part part = variants.partFor(index, now);
        if (part != null) {
            writing.verified = before || shadowed[index];
            part.write(value, writing, now);
            writing.verified = before;
        }
    }

    @Override
    public boolean isSilent(@Nullable Object value, Writing writing) {
        return variants.isSilent(variants.indexOf(value, writing), value, writing);
    }

    private void verify(@Nullable Object value, Writing writing) {
        XmlParser parser = Scratch.parser(writing.parser, 1);
        Rehearsal written;
        try {
            written = rehearse(value, parser);
        } catch (XmlException | Writing.TooDeep refused) {
            // Writing it for real meets the same fault, and knows the true path.
            return;
        }
        String reason = Unfit.show(value) + " would not read back: an earlier alternative of firstOf takes its XML";
        Rehearsal again;
        try {
            again = rehearse(reader().read(parser.parse(written.xml()).root()), parser);
        } catch (XmlException e) {
            throw writing.out.error(reason, e);
        }
        if (!again.equals(written)) {
            throw writing.refuse(reason);
        }
    }

    private Rehearsal rehearse(@Nullable Object value, XmlParser parser) {
        List<Integer> decisions = new ArrayList<>();
        String xml = Scratch.render(out -> {
            Writing rehearsal = new Writing(out.startElement("rehearsal"), parser);
            rehearsal.verified = true;
            rehearsal.decisions = decisions;
            write(value, rehearsal, BOTH);
            out.endElement();
        });
        return new Rehearsal(xml, decisions);
    }

    private ShapeReader reader() {
        ShapeReader known = reader;
        if (known == null) {
            known = ShapeReader.ofContent(shape, around);
            reader = known;
        }
        return known;
    }
}
