package dev.brine.xml.parser.edit;

import java.util.List;

/** A node on its way to a new place. Whether it is indented there is known only once all edits are made. */
sealed interface Insertion {
    /** The white space of a place where nodes have lines of their own. */
    record Indentation(String lineEnd, String indent, String step) {}

    /** Returns the node for a place where white space is layout. */
    Stretch indented(Indentation indentation);

    Stretch plain();

    record Moved(int start, int end) implements Insertion {
        @Override
        public Stretch indented(Indentation indentation) {
            return plain();
        }

        @Override
        public Stretch plain() {
            return new Stretch.Kept(start, end);
        }
    }

    /** A span of new markup, empty or of white space, that may give way to a line end and indentation. */
    record Gap(int start, int end, int depth) {}

    record Spelled(String text, List<Gap> gaps, boolean isText) implements Insertion {
        @Override
        public Stretch indented(Indentation with) {
            StringBuilder out = new StringBuilder();
            int done = 0;
            for (Gap gap : gaps) {
                out.append(text, done, gap.start()).append(with.lineEnd()).append(with.indent());
                out.append(with.step().repeat(gap.depth()));
                done = gap.end();
            }
            return new Stretch.Added(out.append(text, done, text.length()).toString());
        }

        @Override
        public Stretch plain() {
            return new Stretch.Added(text);
        }
    }
}
