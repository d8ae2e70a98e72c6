package dev.brine.xml.generic.standard;

import dev.brine.xml.Attribute;
import dev.brine.xml.Name;
import dev.brine.xml.Namespace;
import dev.brine.xml.pickle.Outline;
import java.util.Iterator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether the elements of an optional collection are one wrapper around the items, or the items themselves.
 * Whatever Brine writes as a wrapper passes: it has no text, no attribute but {@code xsi:nil}, and only {@code item}s
 * that are empty or hold what an item takes.
 */
final class WrapperDetector implements Predicate<Iterable<Outline>> {
    private final ContentNames item;
    private final String itemName;
    private final @Nullable String alias;

    /** The names are local. {@code alias} is another name under which a wrapper may hold its items. */
    WrapperDetector(ContentNames item, String itemName, @Nullable String alias) {
        this.item = item;
        this.itemName = itemName;
        this.alias = alias == null || item.takesElement(alias) ? null : alias;
    }

    @Override
    public boolean test(Iterable<Outline> elements) {
        return isAtMostOne(elements, this::isWrapper);
    }

    /** Whether there is no element, or only one that passes the test. */
    static boolean isAtMostOne(Iterable<Outline> elements, Predicate<Outline> test) {
        Iterator<Outline> each = elements.iterator();
        if (!each.hasNext()) {
            return true;
        }
        Outline first = each.next();
        return !each.hasNext() && test.test(first);
    }

    private boolean isWrapper(Outline element) {
        boolean itemHasItems = item.takesElement(itemName);
        boolean hasItems = false;
        boolean anItemFits = false;
        boolean anItemIsFilled = false;
        boolean hasOtherChild = false;
        boolean hasPartOfItem = false;
        for (Outline child : element.children()) {
            String name = child.name().local();
            if (!name.equalsIgnoreCase(itemName)) {
                hasOtherChild |= !name.equalsIgnoreCase(alias);
                hasPartOfItem |= item.elements.contains(name);
            } else if (!anItemFits) {
                hasItems = true;
                anItemFits = fits(child);
                if (anItemFits && !itemHasItems) {
                    return true;
                }
                anItemIsFilled |= !isEmpty(child);
            }
        }
        hasPartOfItem |= (item.text && element.hasText()) || hasAttribute(element, item::namesAttribute);
        if (!hasItems) {
            return !hasPartOfItem
                    && !hasOtherChild
                    && !element.hasText()
                    && !hasAttribute(element, any -> item.anyAttribute);
        }
        boolean itemsMisfit = anItemIsFilled && !anItemFits;
        // Children called item speak for a wrapper, unless an item has such children too.
        return itemHasItems ? !hasPartOfItem && !itemsMisfit : !hasPartOfItem || !itemsMisfit;
    }

    /** Whether the element holds anything that an item takes. */
    private boolean fits(Outline element) {
        for (Outline child : element.children()) {
            if (item.takesElement(child.name().local())) {
                return true;
            }
        }
        return (item.text && element.hasText())
                || hasAttribute(element, name -> item.anyAttribute || item.namesAttribute(name));
    }

    private boolean isEmpty(Outline element) {
        return !element.children().iterator().hasNext() && !element.hasText() && !hasAttribute(element, any -> true);
    }

    private boolean hasAttribute(Outline element, Predicate<String> localNames) {
        for (Attribute attribute : element.attributes()) {
            Name name = attribute.name();
            // XML Schema's attributes may stand on any element, so they count only where an item names them.
            boolean isData = !name.namespace().equals(Namespace.XSI)
                    || (item.attributes.contains(name.local()) && !name.local().equals("nil"));
            if (isData && localNames.test(name.local())) {
                return true;
            }
        }
        return false;
    }
}
