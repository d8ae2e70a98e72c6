package dev.brine.xml.pickle.write;

import dev.brine.xml.Name;
import dev.brine.xml.pickle.text.Unfit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts that pick a variant by the value. */
final class SumParts {
    private SumParts() {}

    /** {@code forNothing} is the variant that reading takes if none is present, or -1. */
    record Choice(Variants variants, int forNothing, int passes) implements Part.Hot {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            int index = variants.indexOf(value, writing);
            if (forNothing >= 0 && index != forNothing && isFirst(now) && variants.isSilent(index, value, writing)) {
                throw writing.refuse(Unfit.show(value) + " writes nothing, so it would read back as "
                        + Variants.describe(variants.alternatives().get(forNothing)));
            }
            Part part = variants.partFor(index, now);
            if (part != null) {
                part.write(value, writing, now);
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return variants.isSilent(variants.indexOf(value, writing), value, writing);
        }
    }

    record Tagged(Name attribute, Variants variants, int passes) implements Part.Hot {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            int index = variants.indexOf(value, writing);
            Object tag = variants.alternatives().get(index).tag();
            if (tag != null && (now & START_TAG) != 0) {
                writing.out.attribute(attribute, tag instanceof Name name ? writing.qualify(name) : tag.toString());
            }
            Part part = variants.partFor(index, now);
            if (part != null) {
                part.write(value, writing, now);
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            int index = variants.indexOf(value, writing);
            return variants.alternatives().get(index).tag() == null && variants.isSilent(index, value, writing);
        }
    }

    /** Its pass for the start tag is for text that declares prefixes. */
    record Mixed(Variants variants, int passes) implements Part {
        @Override
        public void write(@Nullable Object value, Writing writing, int now) {
            List<?> items = writing.as(List.class, value);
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
                int index = variants.indexOf(item, writing);
                boolean text =
                        !variants.alternatives().get(index).shape().claims().isElement();
                if (text) {
                    RestParts.checkText(variants.isSilent(index, item, writing), afterText, writing);
                }
                afterText = text;
                Part part = variants.partFor(index, pass);
                if (part != null && (text || pass == CONTENT)) {
                    part.write(item, writing, text ? pass : BOTH);
                }
            }
        }

        @Override
        public boolean isSilent(@Nullable Object value, Writing writing) {
            return writing.as(List.class, value).isEmpty();
        }
    }
}
