package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.XmlException;
import dev.brine.xml.pickle.text.Format;
import dev.brine.xml.pickle.text.RenamingFormat;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The namespaces that count as one, in groups. Only the empty one, which stands for none, can be in several groups. */
public record Versions(List<Group> groups) implements RenamingFormat.Renaming {
    static final Versions NONE = new Versions(List.of());

    /**
     * The versions of one namespace.
     *
     * @param inValues the version that names have in values, whichever was read
     * @param accepted all the versions. One that ends in a star is a pattern.
     * @param choosesWritten false if it leaves that to a group that it joins
     */
    record Group(String inValues, String written, Set<String> accepted, boolean choosesWritten) {
        boolean accepts(String uri) {
            for (String version : accepted) {
                if (matches(version, uri)) {
                    return true;
                }
            }
            return false;
        }

        /** Unrelated formats may each come without a namespace, so that is no link, unless it is all that is named. */
        private boolean isContinuedBy(Group later) {
            for (String version : later.accepted) {
                if ((!version.isEmpty() || later.accepted.size() == 1) && accepts(version)) {
                    return true;
                }
            }
            return accepted.stream().anyMatch(version -> !version.isEmpty() && later.accepts(version));
        }
    }

    public static Versions of(String written, List<String> others) {
        if (isPattern(written)) {
            throw new IllegalArgumentException("the first version is the one that is written, so it cannot be the"
                    + " pattern " + XmlException.quote(written));
        }
        Set<String> accepted = new LinkedHashSet<>(List.of(written));
        accepted.addAll(others);
        for (String version : accepted) {
            if (isReserved(version)) {
                throw new IllegalArgumentException(XmlException.quote(version) + " is XML's own, and has no versions");
            } else if (version.startsWith("{")) {
                throw new IllegalArgumentException(
                        "expected a namespace with no braces around it, found " + XmlException.quote(version));
            }
        }
        return new Versions(List.of(new Group(written, written, accepted, true)));
    }

    /** Lists by name a version that a pattern covers already, which changes nothing that is read or written. */
    public static Versions listing(String version) {
        return isPattern(version) ? NONE : new Versions(List.of(new Group(version, version, Set.of(version), false)));
    }

    /** Tells whether any name in a description has versions. This ties its knots. */
    public static boolean declaredIn(Description description) {
        return anyIn(description, versions -> !versions.groups.isEmpty());
    }

    /** Tells whether a namespace is one of the versions in a description. This ties its knots. */
    public static boolean declaredIn(Description description, String uri) {
        return anyIn(description, versions -> versions.groupOf(uri) != null);
    }

    private static boolean anyIn(Description description, Predicate<Versions> test) {
        Predicate<Form> wanted = form -> {
            Naming naming = Naming.in(form);
            return naming != null && test.test(naming.versions());
        };
        return !Descriptions.leadingTo(description, wanted).isEmpty();
    }

    static boolean isPattern(String version) {
        return version.endsWith("*");
    }

    static boolean matches(String version, String uri) {
        return isPattern(version)
                ? uri.regionMatches(0, version, 0, version.length() - 1) && !uri.isEmpty() && !isReserved(uri)
                : version.equals(uri);
    }

    private static boolean isReserved(String uri) {
        return uri.equals(Namespace.XSI) || uri.equals(Namespace.XML) || uri.equals(Namespace.XMLNS);
    }

    /** Returns a name in another namespace. It keeps its prefix, if it can have one there. */
    static Name moved(Name name, String uri) {
        return name.namespace().equals(uri) || name.isVerbatim()
                ? name
                : Name.of(uri, name.local(), uri.isEmpty() ? "" : name.prefix());
    }

    /** Adds later groups. One that shares a version with earlier ones joins them, and decides what is written. */
    Versions and(Versions later) {
        List<Group> all = new ArrayList<>(groups);
        for (Group added : later.groups) {
            boolean onlyNone = added.accepted.equals(Set.of(""));
            int first = -1;
            for (int i = 0; i < all.size(); i++) {
                if (all.get(i).isContinuedBy(added)) {
                    if (first < 0 || onlyNone) {
                        first = i;
                        all.set(i, joined(all.get(i), added));
                    } else {
                        all.set(first, joined(joined(all.get(first), all.remove(i--)), added));
                    }
                }
            }
            if (first < 0) {
                all.add(added);
            }
        }
        return new Versions(List.copyOf(all));
    }

    private static Group joined(Group earlier, Group later) {
        Set<String> accepted = new LinkedHashSet<>(earlier.accepted);
        accepted.addAll(later.accepted);
        Group chooser = later.choosesWritten ? later : earlier;
        return new Group(earlier.inValues, chooser.written, accepted, chooser.choosesWritten);
    }

    /** A group of one has only chosen what to write, for another that it may yet join. */
    @Nullable
    Group groupOf(String uri) {
        for (Group group : groups) {
            if (group.accepted.size() > 1 && group.accepts(uri)) {
                return group;
            }
        }
        return null;
    }

    /** Returns a format whose qualified names, if it has any, follow these versions. */
    Format<Object> appliedTo(Format<Object> format) {
        if (format instanceof RenamingFormat<Object> renaming && renaming.renaming instanceof Versions earlier) {
            return new RenamingFormat<>(renaming.base, earlier.and(this));
        }
        return format.declaresPrefixes() ? new RenamingFormat<>(format, this) : format;
    }

    @Override
    public String inValues(String uri) {
        Group group = groupOf(uri);
        return group == null ? uri : group.inValues;
    }

    @Override
    public Name written(Name name) {
        return moved(name, written(name.namespace()));
    }

    String written(String uri) {
        Group group = groupOf(uri);
        return group == null ? uri : group.written;
    }
}
