package dev.brine.xml.testing.choice;

import java.util.List;

/** A decision in a recipe that a {@link Tour} takes in every way. Two forks are the same only if they are one object. */
public final class Fork {
    /** How much a branch matters to a tour. */
    enum Kind {
        /** Worth a try. A constructor may refuse it. */
        OPTION,
        /** Worth a try, and too costly to take in passing. */
        LONGEST,
        /** Must be reached in each component that has it. */
        PART,
        /** Must be reached somewhere. */
        CASE
    }

    /** One way to go on. The name is for the error when it must be reached and is not. */
    public static final class Branch {
        /** A branch that a tour tries, and can do without. */
        public static final Branch OPTION = new Branch(Kind.OPTION, "");

        /** A branch whose recipe asks for {@link Choices#longest}. Only a tour takes it. */
        public static final Branch LONGEST = new Branch(Kind.LONGEST, "");

        final Kind kind;
        final String name;

        private Branch(Kind kind, String name) {
            this.kind = kind;
            this.name = name;
        }

        /** The branch on which an optional, a collection or a map holds something. */
        public static Branch part(String name) {
            return new Branch(Kind.PART, name);
        }

        /** One case of a sealed type. */
        public static Branch ofCase(String name) {
            return new Branch(Kind.CASE, name);
        }
    }

    final List<Branch> branches;

    /** A fork whose branches are known by their index in this list. */
    public Fork(List<Branch> branches) {
        this.branches = List.copyOf(branches);
    }
}
