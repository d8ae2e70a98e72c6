package dev.brine.xml.generic.standard;

import dev.brine.xml.Name;
import dev.brine.xml.Node;
import dev.brine.xml.generic.catalog.Catalog;
import dev.brine.xml.generic.catalog.DeriverOptions;
import dev.brine.xml.generic.catalog.TypeKind;
import dev.brine.xml.generic.model.JavaType;
import dev.brine.xml.generic.model.Structure.Component;
import dev.brine.xml.pickle.Unit;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Follows the rules of the layout through one element, and collects the names that its content takes. */
final class ContentNamesFinder {
    private final Catalog catalog;
    private final DeriverOptions options;
    private final StandardNames names;
    private final ContentSurvey survey;
    private final ContentNames found = new ContentNames();
    private final Set<Class<?>> enclosing = new HashSet<>();

    ContentNamesFinder(Catalog catalog, DeriverOptions options, StandardNames names, ContentSurvey survey) {
        this.catalog = catalog;
        this.options = options;
        this.names = names;
        this.survey = survey;
    }

    ContentNames ofContent(JavaType type) {
        addContent(type);
        return found;
    }

    ContentNames ofItem(JavaType collection) {
        if (catalog.kind(collection) != TypeKind.MAP) {
            return ofContent(collection.argument(0));
        }
        if (survey.keyIsAttribute(collection)) {
            found.attributes.add(StandardCollections.KEY);
            return ofContent(collection.argument(1));
        }
        found.elements.addAll(List.of(StandardCollections.KEY, StandardLayout.VALUE));
        return found;
    }

    private void addContent(JavaType declared) {
        JavaType type = catalog.unwrapped(declared);
        TypeKind kind = catalog.kind(type);
        if (kind == TypeKind.MAYBE) {
            if (survey.usesNil(Catalog.present(type))) {
                addElement(StandardLayout.VALUE);
            } else {
                addContent(Catalog.present(type));
            }
        } else if (kind.isText()) {
            found.text = true;
        } else if (kind.isCollection()) {
            addItems(type);
        } else if (kind == TypeKind.PRODUCT && enclosing.add(type.rawType())) {
            catalog.product(type).components().forEach(this::addComponent);
            enclosing.remove(type.rawType());
        } else if (kind == TypeKind.SUM && type.rawType() != Node.class) {
            catalog.cases(type).forEach(options.usesXsiType(type) ? this::addTypedCase : this::addCase);
        } else if (type.rawType() != Unit.class) {
            addEverything();
        }
    }

    private void addItems(JavaType collection) {
        if (survey.itemsBringElements(collection)) {
            addContent(collection.argument(0));
            return;
        }
        addElement(StandardCollections.itemName(catalog.kind(collection)));
        String alias = survey.aliasOfItems(collection);
        if (alias != null) {
            addElement(alias);
        }
    }

    private void addTypedCase(JavaType type) {
        found.attributes.add("type");
        addContent(type);
    }

    private void addCase(JavaType type) {
        if (survey.isTextCase(type)) {
            found.text = true;
        } else {
            addNamedByType(type);
        }
    }

    private void addNamedByType(JavaType type) {
        if (survey.namesItself(type)) {
            addContent(type);
        } else {
            String name = names.ofElement(type.rawType());
            addElement(name);
            names.aliasesOf(type.rawType(), name).forEach(this::addElement);
        }
    }

    private void addComponent(Component component) {
        switch (options.annotations.role(component)) {
            case ELEMENT, ITEMS -> addNames(component, found.elements);
            case ATTRIBUTE -> addNames(component, found.attributes);
            case TEXT -> found.text = true;
            case INLINE -> addInline(component.type());
            case REST -> addEverything();
        }
    }

    private void addNames(Component component, Set<String> localNames) {
        localNames.add(Name.of(names.ofComponent(component)).local());
        for (String alias : names.aliasesOf(component)) {
            localNames.add(Name.of(alias).local());
        }
    }

    private void addInline(JavaType declared) {
        JavaType type = catalog.unwrapped(declared);
        TypeKind kind = catalog.kind(type);
        if (kind == TypeKind.MAYBE) {
            addInline(Catalog.present(type));
        } else if (kind.isCollection() && kind != TypeKind.MAP && !survey.itemsBringElements(type)) {
            addNamedByType(type.argument(0));
        } else {
            addContent(type);
        }
    }

    private void addElement(String notation) {
        found.elements.add(Name.of(notation).local());
    }

    /** For content whose names cannot be known, such as that of a registered pickler. */
    private void addEverything() {
        found.text = true;
        found.anyElement = true;
        found.anyAttribute = true;
    }
}
