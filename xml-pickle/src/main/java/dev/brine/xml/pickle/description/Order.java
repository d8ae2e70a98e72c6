package dev.brine.xml.pickle.description;

import dev.brine.xml.Name;
import java.util.List;

/**
 * One part of content that is read by position. The next element alone decides whether an optional part is there,
 * whether a list goes on and which variant is meant. Reading follows these decisions, and writing checks them.
 */
public final class Order {
    /** The decision that an optional part is absent, that a list ends, or that no variant fits. */
    public static final int NONE = -1;

    /** The decision that an optional part is there, or that a list has another item. */
    public static final int ENTER = 0;

    /** Stands for the next element if no field names it. Like {@link #END}, it is no name in XML. */
    public static final Name UNNAMED = Name.of("*");

    /** Stands for the next element if there is none. */
    public static final Name END = Name.of("/");

    private final Description description;
    private final List<Order> parts;
    private final Claims first;
    private final Claims following;

    private Order(Description description, Claims following) {
        this.description = description;
        this.first = firstOf(description);
        this.following = following;
        List<Description> inside = description.claims().isElement() ? List.of() : description.parts();
        Order[] orders = new Order[inside.size()];
        Claims next = description.form() instanceof Form.Repeated ? first.plus(following) : following;
        for (int i = orders.length - 1; i >= 0; i--) {
            orders[i] = new Order(inside.get(i).resolved(), next);
            if (description.form() instanceof Form.Product) {
                next = inside.get(i).claims().canBeEmpty() ? orders[i].first.plus(next) : orders[i].first;
            }
        }
        this.parts = List.of(orders);
    }

    public static Order of(Description whole) {
        return new Order(whole, Claims.NONE);
    }

    /** Returns the claims of the elements that a description can begin with. */
    public static Claims firstOf(Description unresolved) {
        Description description = unresolved.resolved();
        if (description.claims().isElement()) {
            return description.claims();
        }
        Claims first = new Claims();
        for (Description part : description.parts()) {
            first.add(firstOf(part));
            if (description.form() instanceof Form.Product && !part.claims().canBeEmpty()) {
                break;
            }
        }
        return first;
    }

    public Description description() {
        return description;
    }

    /** Returns the parts of the description, or none if it is one element. */
    public List<Order> parts() {
        return parts;
    }

    public Claims first() {
        return first;
    }

    /**
     * Returns the index of the part to go into, or {@link #NONE}. A wildcard gives way to a field that names the
     * element, if that field could be next.
     *
     * @param next the name under which the next element is claimed, {@link #UNNAMED} or {@link #END}
     */
    public int decide(Name next) {
        int wildcard = NONE;
        for (int i = 0; i < parts.size(); i++) {
            Claims start = parts.get(i).first;
            if (start.elements.containsKey(next)) {
                return i;
            }
            wildcard = start.hasOtherElements() ? i : wildcard;
        }
        boolean mayPass = description.claims().canBeEmpty();
        if (wildcard != NONE && !next.equals(END) && !(mayPass && following.elements.containsKey(next))) {
            return wildcard;
        }
        return Descriptions.variantForNothing(description.alternatives());
    }
}
