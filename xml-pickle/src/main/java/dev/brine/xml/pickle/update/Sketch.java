package dev.brine.xml.pickle.update;

import dev.brine.xml.Comment;
import dev.brine.xml.Element;
import dev.brine.xml.Instruction;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.Node;
import dev.brine.xml.pickle.description.Claims;
import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.description.Form;
import dev.brine.xml.pickle.text.Format;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a value would write, together with the fields and variants that write it. Values are compared by their sketches,
 * so they need no {@code equals}, and their depth takes no stack.
 */
abstract sealed class Sketch {
    private static final long ODD = 0x9E3779B97F4A7C15L;

    final List<Sketch> parts;

    /** The same for equal sketches. Matching relies on it, while the check of a result compares in full. */
    long digest;

    /** The same for sketches that differ only in the order of something in them. */
    long orderBlindDigest;

    private Sketch(List<Sketch> parts) {
        this.parts = parts;
    }

    /** Compares all but the parts. */
    abstract boolean hasHeadOf(Sketch other);

    abstract long headDigest();

    /** Tells whether the place of a part among the others means nothing. */
    boolean ignoresPlaceOf(Sketch part) {
        return part instanceof Scalar scalar && scalar.attribute != null;
    }

    /** Works out the digest from those of the parts. */
    final void finish() {
        long ordered = headDigest();
        long unordered = 0;
        long all = 0;
        orderBlindDigest = ordered;
        for (Sketch part : parts) {
            all += part.orderBlindDigest;
            if (ignoresPlaceOf(part)) {
                unordered += part.digest;
            } else {
                ordered = mix(ordered, part.digest);
            }
        }
        digest = mix(ordered, unordered);
        orderBlindDigest = mix(orderBlindDigest, all);
    }

    static long mix(long first, long second) {
        long bits = (Long.rotateLeft(first, 29) ^ first >>> 32) * ODD + second;
        bits = (bits ^ bits >>> 31) * ODD;
        return bits ^ bits >>> 29;
    }

    static long mix(long seed, String text) {
        long bits = mix(seed, text.length());
        for (int i = 0; i < text.length(); i++) {
            bits = (Long.rotateLeft(bits, 23) ^ text.charAt(i)) * ODD;
        }
        return bits;
    }

    static long digestOf(Name name) {
        return mix(name.namespace().hashCode(), name.local());
    }

    /** An element. Its parts are its attributes, its text, its fields and its branches. */
    abstract static sealed class Tag extends Sketch {
        final Name name;

        /** Whether something in the element claims its text, even if there is none. */
        boolean claimsText;

        /** Whether indentation would be read as part of the value. */
        boolean keepsSpace;

        /** The declarations that the values of kept attributes rely on. */
        List<Namespace> namespaces = List.of();

        boolean isExpanded;
        boolean isFinished;

        private Tag(Name name) {
            super(new ArrayList<>(2));
            this.name = name;
        }

        final <S extends Sketch> List<S> partsOf(Class<S> kind) {
            List<S> found = new ArrayList<>();
            for (Sketch part : parts) {
                if (kind.isInstance(part)) {
                    found.add(kind.cast(part));
                }
            }
            return found;
        }

        /** Returns the element's text, if that is one value. */
        final @Nullable Scalar text() {
            for (Sketch part : parts) {
                if (part instanceof Scalar scalar && scalar.attribute == null) {
                    return scalar;
                }
            }
            return null;
        }

        final boolean hasItems() {
            return parts.stream().anyMatch(part -> part instanceof Lane && !part.parts.isEmpty());
        }
    }

    /** An element that a description spells out. */
    static final class Described extends Tag {
        /** The description that was given {@link #value}, with any conversions and choices around the element. */
        final Description source;

        final @Nullable Object value;

        /** The description of the element itself, whose content is given {@link #content}. */
        final Description element;

        final @Nullable Object content;

        /** The variant that each choice around the element has taken. */
        private final List<Integer> variants;

        Described(
                Name name,
                Description source,
                @Nullable Object value,
                List<Integer> variants,
                Description element,
                @Nullable Object content) {
            super(name);
            this.source = source;
            this.value = value;
            this.variants = variants;
            this.element = element;
            this.content = content;
        }

        Form.WithContent form() {
            return (Form.WithContent) element.form();
        }

        @Override
        boolean hasHeadOf(Sketch other) {
            return other instanceof Described that && name.equals(that.name) && variants.equals(that.variants);
        }

        @Override
        long headDigest() {
            return mix(digestOf(name), variants.hashCode());
        }
    }

    /** An element that is kept as a tree. */
    static final class Kept extends Tag {
        final Element tree;

        Kept(Element tree) {
            super(tree.name());
            this.tree = tree;
            keepsSpace = true;
        }

        @Override
        boolean hasHeadOf(Sketch other) {
            return other instanceof Kept that && name.equals(that.name);
        }

        @Override
        long headDigest() {
            return digestOf(name);
        }
    }

    /** An attribute or a text. */
    static final class Scalar extends Sketch {
        final @Nullable Name attribute;

        /** The description of the attribute or the text, or null if it is kept as it is. */
        final @Nullable Description source;

        final Format<Object> format;
        final Object value;
        final boolean isCdata;

        /** The spelling, with names as {@code {uri}local}. It is null for a value that its format only reads. */
        final @Nullable String text;

        Scalar(
                @Nullable Name attribute,
                @Nullable Description source,
                Format<Object> format,
                Object value,
                boolean isCdata) {
            super(List.of());
            this.attribute = attribute;
            this.source = source;
            this.format = format;
            this.value = value;
            this.isCdata = isCdata;
            this.text = Scalars.neutralText(format, value);
            finish();
        }

        @Override
        boolean hasHeadOf(Sketch other) {
            return other instanceof Scalar that
                    && Objects.equals(attribute, that.attribute)
                    && (text == null ? Objects.deepEquals(value, that.value) : text.equals(that.text));
        }

        @Override
        long headDigest() {
            long name = attribute == null ? 1 : digestOf(attribute);
            return text == null ? mix(name, value.hashCode()) : mix(name, text);
        }
    }

    /** A comment, an instruction or an entity reference that is kept. */
    static final class Aside extends Sketch {
        final Node node;

        Aside(Node node) {
            super(List.of());
            this.node = node;
            finish();
        }

        @Override
        boolean hasHeadOf(Sketch other) {
            return other instanceof Aside that && node.equals(that.node);
        }

        @Override
        long headDigest() {
            if (node instanceof Instruction instruction) {
                return mix(mix(2, instruction.target()), instruction.data());
            }
            return node instanceof Comment comment ? mix(3, comment.value()) : mix(4, node.toString());
        }
    }

    /** A field that takes children of its element. Its parts are its items. */
    static final class Lane extends Sketch {
        enum Order {
            SINGLE,
            LIST,
            SET,
            MAP
        }

        final Description field;
        final Order order;

        /** For a single element that is left out as a default, how it would be written. */
        Form.@Nullable Fallback omitted;

        Lane(Description field, Order order) {
            super(new ArrayList<>(1));
            this.field = field;
            this.order = order;
        }

        Claims claims() {
            return field.claims();
        }

        boolean isUnordered() {
            return order == Order.SET || order == Order.MAP;
        }

        @Override
        boolean ignoresPlaceOf(Sketch part) {
            return isUnordered();
        }

        @Override
        boolean hasHeadOf(Sketch other) {
            return other instanceof Lane that && field == that.field;
        }

        @Override
        long headDigest() {
            return isUnordered() ? 7 : 8;
        }
    }

    /** An item of several elements. */
    static final class Group extends Sketch {
        Group(List<Sketch> elements) {
            super(elements);
        }

        @Override
        boolean hasHeadOf(Sketch other) {
            return other instanceof Group;
        }

        @Override
        long headDigest() {
            return 5;
        }
    }

    /** Notes that the value takes a variant, or has something optional, within its element. */
    static final class Branch extends Sketch {
        static final int PRESENT = -1;

        final Description taken;

        /** The index of the variant, or {@link #PRESENT}. */
        final int variant;

        Branch(Description taken, int variant) {
            super(List.of());
            this.taken = taken;
            this.variant = variant;
            finish();
        }

        @Override
        boolean hasHeadOf(Sketch other) {
            return other instanceof Branch that && taken == that.taken;
        }

        @Override
        long headDigest() {
            return mix(6, variant);
        }
    }
}
