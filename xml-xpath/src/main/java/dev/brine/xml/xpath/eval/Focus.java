package dev.brine.xml.xpath.eval;

import dev.brine.xml.parser.NodeIndex;

/** The context node, position and size. Whoever tests many nodes moves one focus along them. */
public final class Focus {
    final Evaluation run;
    final NodeIndex index;
    long node;
    int position = 1;
    int size = 1;

    public Focus(Evaluation run, long node) {
        this.run = run;
        this.index = run.index;
        this.node = node;
    }
}
