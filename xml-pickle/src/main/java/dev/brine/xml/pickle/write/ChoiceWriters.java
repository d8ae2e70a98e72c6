package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.description.Alternative;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.text.Unfit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The writers that pick a variant by the value. In each, {@code writers} has one for each of the variants. */
final class ChoiceWriters {
    private ChoiceWriters() {}

    /** {@code forNothing} is the variant that reading takes if none is present, or -1. */
    record Choice(List<Alternative> variants, List<ValueWriter> writers, int forNothing, int passes)
            implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            int index = Values.variant(variants, value);
            if (forNothing >= 0
                    && index != forNothing
                    && isFirst(now)
                    && Preview.isSilent(variants.get(index).description(), value, writing)) {
                throw Unfit.because(Unfit.show(value) + " writes nothing, so it would read back as "
                        + Values.describe(variants.get(forNothing)));
            }
            writers.get(index).writeIfDue(value, writing, now);
        }
    }

    record Tagged(Name attribute, List<Alternative> variants, List<ValueWriter> writers, int passes)
            implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            int index = Values.variant(variants, value);
            Object tag = variants.get(index).tag();
            if (tag != null && (now & START_TAG) != 0) {
                writing.out.attribute(attribute, tag instanceof Name name ? writing.qualify(name) : tag.toString());
            }
            writers.get(index).writeIfDue(value, writing, now);
        }
    }

    /** It has work in the start tag only if its text may declare prefixes. */
    record Mixed(List<Alternative> variants, List<ValueWriter> writers, int passes) implements ValueWriter {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            List<?> items = Values.as(List.class, value);
            if ((now & passes & START_TAG) != 0) {
                writeAll(items, writing, START_TAG);
            }
            if ((now & CONTENT) != 0) {
                writeAll(items, writing, CONTENT);
            }
        }

        private void writeAll(List<?> items, Writing writing, int pass) {
            boolean afterText = false;
            for (Object item : items) {
                int index = Values.variant(variants, item);
                Description variant = variants.get(index).description();
                boolean text = !variant.claims().isElement();
                if (text) {
                    RestWriters.checkText(Preview.isSilent(variant, item, writing), afterText);
                    writers.get(index).writeIfDue(item, writing, pass);
                } else if (pass == CONTENT) {
                    writers.get(index).write(item, writing, BOTH);
                }
                afterText = text;
            }
        }
    }
}
