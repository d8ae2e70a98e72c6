package dev.brine.xml.pickle.input;

import dev.brine.xml.Location;
import dev.brine.xml.Node;
import dev.brine.xml.parser.NodeView;
import org.jspecify.annotations.Nullable;

/** Something in the content of an {@link InputElement}. */
public sealed interface InputNode permits InputElement, InputNode.Leaf {
    /** Returns where the node stands in the input. A node of a tree stands nowhere. */
    @Nullable
    Location location();

    /** Text, a comment, an instruction or an entity reference. {@code view} is null in a tree. */
    record Leaf(Node node, @Nullable NodeView view) implements InputNode {
        @Override
        public @Nullable Location location() {
            return view == null ? null : view.location();
        }
    }
}
