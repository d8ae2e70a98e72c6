package dev.brine.xml.parser;

import dev.brine.xml.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The last step of a path: an element's name, and its position among the siblings of that name, from 1. */
final class PathStep {
    private final @Nullable PathStep parent;
    private final Name name;
    private final long position;

    PathStep(@Nullable PathStep parent, Name name, long position) {
        this.parent = parent;
        this.name = name;
        this.position = position;
    }

    /** Returns the whole path. The first of a name has no position, since a stream cannot know that more follow. */
    @Override
    public String toString() {
        Deque<String> steps = new ArrayDeque<>();
        for (PathStep step = this; step != null; step = step.parent) {
            steps.push(step.name.qualified() + (step.position > 1 ? "[" + step.position + "]" : ""));
        }
        return "/" + String.join("/", steps);
    }
}
