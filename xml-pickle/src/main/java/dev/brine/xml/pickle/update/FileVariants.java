package dev.brine.xml.pickle.update;

import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.input.InputElement;
import dev.brine.xml.pickle.report.ElementUse;
import dev.brine.xml.pickle.report.Ledger.Yielded;
import dev.brine.xml.pickle.text.Unfit;
import dev.brine.xml.pickle.write.Values;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Where a document has one variant for a value that would be written with another. Such a variant is only another
 * spelling, as {@code <dependency>} is for {@code <item>}, and the document keeps it.
 */
final class FileVariants {
    static final FileVariants NONE = new FileVariants();

    private static final int ANY = -1;

    /** A choice of an element, or with {@code inside} a choice within an element's content. */
    private record Choice(Description sum, boolean inside) {}

    private record Swap(int written, int found) {}

    private final Map<Choice, Swap> swaps = new HashMap<>();

    /** Notes what an element shows of the choices that no earlier one has shown. */
    FileVariants learn(InputElement element, ElementUse use) {
        for (Yielded sum : use.yields()) {
            Form form = sum.description().form();
            Choice choice = new Choice(sum.description(), sum.inside());
            if (!(form instanceof Form.Sum) || form instanceof Form.Mixed || swaps.containsKey(choice)) {
                continue;
            }
            List<Description> variants = sum.description().parts();
            int found = variantRead(variants, sum.inside(), use);
            if (found >= 0 && (!sum.inside() || form instanceof Form.Tagged || showsIn(element, variants.get(found)))) {
                // A look at the children chooses between layouts of the same data, whatever would be written.
                int written = form instanceof Form.Tested ? ANY : variantWritten(sum);
                swaps.put(choice, new Swap(written, found));
            }
        }
        return this;
    }

    boolean isEmpty() {
        return swaps.values().stream().allMatch(swap -> swap.written() == swap.found());
    }

    /** Returns the variant to take in place of the one that would be written. */
    int inPlaceOf(int written, Description sum, boolean inside) {
        Swap swap = swaps.isEmpty() ? null : swaps.get(new Choice(sum, inside));
        return swap != null && (swap.written() == written || swap.written() == ANY) ? swap.found() : written;
    }

    private static int variantWritten(Yielded sum) {
        try {
            return Values.variant(sum.description().alternatives(), sum.value());
        } catch (Unfit none) {
            return ANY;
        }
    }

    private static int variantRead(List<Description> variants, boolean inside, ElementUse use) {
        for (Yielded yielded : use.yields()) {
            for (int i = 0; yielded.inside() == inside && i < variants.size(); i++) {
                if (variants.get(i).resolved() == yielded.description()) {
                    return i;
                }
            }
        }
        return -1;
    }

    /** A variant that was read from nothing says nothing of the document's habits. */
    private static boolean showsIn(InputElement element, Description variant) {
        for (int i = 0; i < element.attributeCount(); i++) {
            if (variant.claims().namesAttribute(element.attributeName(i), true)) {
                return true;
            }
        }
        return element.children(variant.claims()::namesElement).iterator().hasNext()
                || (variant.claims().hasText() && element.hasText());
    }
}
