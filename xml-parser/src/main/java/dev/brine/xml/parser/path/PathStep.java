package dev.brine.xml.parser.path;

import dev.brine.xml.Name;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The last step of a path: an element's name, and its position among the siblings of that name, from 1. */
public final class PathStep {
    private final @Nullable PathStep parent;
    private final Name name;
    private final long position;
    private final @Nullable Graft graft;

    /**
     * Moves the children of a guessed step, or of null, to where they really are.
     *
     * @param earlier how many children of each name the real parent had before them
     */
    public record Graft(
            @Nullable PathStep guessed, @Nullable PathStep real, Map<Name, Long> earlier) {}

    public PathStep(@Nullable PathStep parent, Name name, long position) {
        this(parent, name, position, null);
    }

    private PathStep(@Nullable PathStep parent, Name name, long position, @Nullable Graft graft) {
        this.parent = parent;
        this.name = name;
        this.position = position;
        this.graft = graft;
    }

    public long position() {
        return position;
    }

    /** Returns this step with its upper part replaced. Few paths are ever shown, so the work waits until then. */
    public PathStep grafted(Graft onto) {
        return new PathStep(parent, name, position, onto);
    }

    /** Returns the whole path. The first of a name has no position, since a stream cannot know that more follow. */
    @Override
    public String toString() {
        Deque<String> steps = new ArrayDeque<>();
        Graft pending = null;
        for (PathStep step = this; step != null; ) {
            pending = step.graft != null ? step.graft : pending;
            long position = step.position;
            PathStep parent = step.parent;
            if (pending != null && parent == pending.guessed()) {
                position += pending.earlier().getOrDefault(step.name, 0L);
                parent = pending.real();
                pending = null;
            }
            steps.push(step.name.qualified() + (position > 1 ? "[" + position + "]" : ""));
            step = parent;
        }
        return "/" + String.join("/", steps);
    }
}
