package dev.brine.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A processing instruction, {@code <?target data?>}. */
public final class Instruction implements Node, Event {
    private final String target;
    private final String data;

    private Instruction(String target, String data) {
        this.target = Objects.requireNonNull(target, "target");
        this.data = Objects.requireNonNull(data, "data");
    }

    /** Returns an instruction. The data may be empty. */
    public static Instruction of(String target, String data) {
        return new Instruction(target, data);
    }

    /** Returns the name of the application that the instruction is for. */
    public String target() {
        return target;
    }

    /** Returns what follows the target and the white space after it. */
    public String data() {
        return data;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instruction that && target.equals(that.target) && data.equals(that.data);
    }

    @Override
    public int hashCode() {
        return 31 * target.hashCode() + data.hashCode();
    }

    @Override
    public String toString() {
        return "?" + target + "(" + Quoting.whole(data) + ")";
    }
}
