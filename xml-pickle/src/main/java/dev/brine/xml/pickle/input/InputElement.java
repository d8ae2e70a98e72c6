package dev.brine.xml.pickle.input;

import dev.brine.xml.Element;
import dev.brine.xml.EntityRef;
import dev.brine.xml.Location;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.pickle.text.ReadContext;
import dev.brine.xml.pickle.text.Wording;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** An element that is being read. It belongs to one call, and so to one thread. Those at the same place are equal. */
public abstract sealed class InputElement implements InputNode, ReadContext permits ViewInput, TreeInput {
    /** In place of an attribute's index: the element itself is meant. */
    public static final int NO_ATTRIBUTE = -1;

    private @Nullable Lookups lookups;

    /** Answers that take a pass over the element, kept so that asking for each child does not take a pass for each. */
    static final class Lookups {
        @Nullable
        Set<Name> childNames;

        @Nullable
        Set<Name> attributeNames;

        @Nullable
        Map<String, Namespace> inScope;
    }

    public static InputElement of(ElementView view) {
        return new ViewInput(view.cursor(), null, 0);
    }

    /** A tree has no parser of its own to take the limit on digits from. */
    public static InputElement of(Element tree, long maxDigits) {
        return new TreeInput(tree, null, maxDigits);
    }

    /** Takes a tree that was built from a stream. */
    public static InputElement of(Element tree, Origin origin, long maxDigits) {
        return new TreeInput(tree, origin, maxDigits);
    }

    public abstract Name name();

    /** Returns how far the element lies below the one where reading began. */
    public abstract int depth();

    public abstract int attributeCount();

    public abstract Name attributeName(int index);

    public abstract String attributeValue(int index);

    public abstract @Nullable InputElement parent();

    public abstract @Nullable InputElement firstChild();

    public abstract @Nullable InputElement nextSibling();

    /**
     * Does as {@link #nextSibling}, but may move this object there in place of making another. Only the loop that got
     * it from {@link #firstChild} may call this, and only if nothing has kept it.
     */
    public @Nullable InputElement advance() {
        return nextSibling();
    }

    /**
     * Copies an attribute's value, or for {@link #NO_ATTRIBUTE} the text, if it is at hand as ASCII that fits.
     *
     * @return its length, or -1
     */
    public int copyPlain(int attribute, byte[] into) {
        return -1;
    }

    public abstract boolean hasChildren();

    /** Returns the content in order. */
    public abstract List<InputNode> nodes();

    /** Tells whether text other than white space, or an unresolved entity, stands directly in this element. */
    public abstract boolean hasText();

    /** Returns the text that stands directly in this element. An unresolved entity in it is an error. */
    public abstract String ownText();

    /** Returns false if it is known that no element of the document holds an unresolved entity. */
    public abstract boolean mayHoldEntityRefs();

    public abstract String path();

    /** Returns where an attribute stands, or the element for {@link #NO_ATTRIBUTE}. */
    public abstract @Nullable Location location(int attribute);

    /** Returns a number that grows in document order. */
    public abstract long order();

    public abstract @Nullable String sourceName();

    /** Returns the declarations in this element's own tag. */
    abstract List<Namespace> declarations();

    /** Returns the element as a tree that has only its own declarations. */
    abstract Element toBareElement();

    @Override
    public final @Nullable Location location() {
        return location(NO_ATTRIBUTE);
    }

    public final String path(int attribute) {
        return attribute == NO_ATTRIBUTE
                ? path()
                : path() + "/@" + attributeName(attribute).qualified();
    }

    public final Iterable<InputElement> children() {
        return children(name -> true);
    }

    /** Returns, lazily, the child elements whose names pass a test. */
    public final Iterable<InputElement> children(Predicate<Name> wanted) {
        return () -> new Iterator<>() {
            private @Nullable InputElement next = firstChild();

            @Override
            public boolean hasNext() {
                while (next != null && !wanted.test(next.name())) {
                    next = next.nextSibling();
                }
                return next != null;
            }

            @Override
            public InputElement next() {
                InputElement child = hasNext() ? next : null;
                if (child == null) {
                    throw new NoSuchElementException();
                }
                next = child.nextSibling();
                return child;
            }
        };
    }

    /** Returns the index of an attribute, or {@link #NO_ATTRIBUTE}. */
    public final int indexOf(Name attribute) {
        int index = attributeCount() - 1;
        while (index >= 0 && !attributeName(index).equals(attribute)) {
            index--;
        }
        return index;
    }

    public final boolean hasChild(Name name) {
        Lookups known = lookups();
        if (known.childNames == null) {
            known.childNames = new HashSet<>();
            for (InputElement child = firstChild(); child != null; child = child.advance()) {
                known.childNames.add(child.name());
            }
        }
        return known.childNames.contains(name);
    }

    public final boolean hasAttribute(Name name) {
        Lookups known = lookups();
        if (known.attributeNames == null) {
            known.attributeNames = new HashSet<>();
            for (int i = 0; i < attributeCount(); i++) {
                known.attributeNames.add(attributeName(i));
            }
        }
        return known.attributeNames.contains(name);
    }

    /** Returns the error for an entity in this element whose text is not known. */
    public final XmlException unresolved(EntityRef reference, @Nullable Location location) {
        String reason = "the entity &" + Wording.brief(reference.name())
                + "; is not resolved, and what it stands for would be lost";
        return XmlException.of(XmlException.Kind.BINDING, reason, sourceName(), location, path(), null);
    }

    final void forgetLookups() {
        if (lookups != null) {
            lookups = null;
        }
    }

    final Lookups lookups() {
        if (lookups == null) {
            lookups = new Lookups();
        }
        return lookups;
    }
}
