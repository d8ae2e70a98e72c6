package dev.brine.xml.pickle.description;

import java.util.ArrayDeque;
import java.util.Deque;

/** Runs jobs that start each other, such as compiling a chain of a thousand types, on a shallow stack. */
public final class Agenda {
    private static final int DEPTH_ON_STACK = 24;

    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private int depth;

    /** Runs a job now or, if many are running, before the outermost of them returns. */
    public void run(Runnable job) {
        if (depth == DEPTH_ON_STACK) {
            waiting.add(job);
            return;
        }
        depth++;
        job.run();
        while (depth == 1 && !waiting.isEmpty()) {
            waiting.remove().run();
        }
        depth--;
    }
}
