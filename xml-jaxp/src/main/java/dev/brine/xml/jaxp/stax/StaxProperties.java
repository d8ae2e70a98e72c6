package dev.brine.xml.jaxp.stax;

import dev.brine.xml.jaxp.errors.ErrorText;
import dev.brine.xml.jaxp.events.EventAllocator;
import dev.brine.xml.jaxp.input.ResolvedEntities;
import dev.brine.xml.parser.XmlParser;
import java.util.HashMap;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLReporter;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.util.XMLEventAllocator;
import org.jspecify.annotations.Nullable;

/** A factory's properties. They are immutable, so a reader keeps those it was made with. */
public final class StaxProperties {
    /** The JDK's own name for this property. */
    public static final String REPORT_CDATA = "http://java.sun.com/xml/stream/properties/report-cdata-event";

    private record Property(Class<?> type, @Nullable Object initial) {}

    private static final Property OFF = new Property(Boolean.class, false);
    private static final Property ON = new Property(Boolean.class, true);
    private static final Map<String, Property> PROPERTIES = Map.ofEntries(
            Map.entry(XMLInputFactory.IS_NAMESPACE_AWARE, ON),
            Map.entry(XMLInputFactory.IS_VALIDATING, OFF),
            Map.entry(XMLInputFactory.IS_COALESCING, OFF),
            Map.entry(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES, ON),
            Map.entry(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, OFF),
            Map.entry(XMLInputFactory.SUPPORT_DTD, ON),
            Map.entry(REPORT_CDATA, OFF),
            Map.entry(XMLInputFactory.REPORTER, new Property(XMLReporter.class, null)),
            Map.entry(XMLInputFactory.RESOLVER, new Property(XMLResolver.class, null)),
            Map.entry(XMLInputFactory.ALLOCATOR, new Property(XMLEventAllocator.class, null)),
            Map.entry(XMLConstants.ACCESS_EXTERNAL_DTD, new Property(String.class, "")));

    private static final String IGNORE_EXTERNAL_DTD = "http://java.sun.com/xml/stream/properties/ignore-external-dtd";

    /** What code that was written for the JDK's factory sets to keep it from reading files. */
    private static final Map<String, Property> JDK_PROPERTIES = Map.of(
            IGNORE_EXTERNAL_DTD,
            OFF,
            XMLConstants.USE_CATALOG,
            OFF,
            XMLConstants.ACCESS_EXTERNAL_SCHEMA,
            new Property(String.class, ""));

    /** Whether readers answer as the JDK's do. */
    public final boolean jdkStyle;

    final XmlParser parser;
    final boolean coalescing;
    final boolean replacing;
    final boolean reportsCdata;
    final boolean supportsDtd;

    /** Whether the parser may leave entities unresolved without a DOCTYPE, as one that the caller chose may. */
    final boolean mayLeaveUnresolved;

    private final XmlParser base;
    private final Map<String, Object> given;

    public StaxProperties(XmlParser base, boolean jdkStyle) {
        this(base, jdkStyle, Map.of());
    }

    private StaxProperties(XmlParser base, boolean jdkStyle, Map<String, Object> given) {
        this.jdkStyle = jdkStyle;
        this.base = base;
        this.given = given;
        coalescing = isOn(XMLInputFactory.IS_COALESCING);
        replacing = isOn(XMLInputFactory.IS_REPLACING_ENTITY_REFERENCES);
        reportsCdata = isOn(REPORT_CDATA);
        supportsDtd = isOn(XMLInputFactory.SUPPORT_DTD);
        XmlParser start = jdkStyle && !replacing ? base.withUnresolvedEntities(true) : base;
        mayLeaveUnresolved = !start.equals(XmlParser.standard());
        parser = withExternalAccess(start.withNamespaces(isOn(XMLInputFactory.IS_NAMESPACE_AWARE))
                .withXmlnsAttributes(false)
                .withEntityExpansion(replacing && supportsDtd));
    }

    static boolean isStandard(@Nullable String name) {
        return name != null && PROPERTIES.containsKey(name);
    }

    public boolean has(@Nullable String name) {
        return find(name) != null;
    }

    public StaxProperties with(String name, @Nullable Object value) {
        Property property = property(name);
        Object typed = property.type() == Boolean.class && ("true".equals(value) || "false".equals(value))
                ? Boolean.valueOf("true".equals(value))
                : value;
        if (typed == null ? property.initial() != null : !property.type().isInstance(typed)) {
            throw new IllegalArgumentException(
                    ErrorText.oneLine(name + " takes a " + property.type().getSimpleName() + ", not " + value));
        }
        if (name.equals(XMLInputFactory.IS_VALIDATING) && typed instanceof Boolean on && on) {
            throw new IllegalArgumentException("Brine does not validate");
        }
        Map<String, Object> changed = new HashMap<>(given);
        if (typed == null) {
            changed.remove(name);
        } else {
            changed.put(name, typed);
        }
        return new StaxProperties(base, jdkStyle, Map.copyOf(changed));
    }

    public @Nullable Object get(String name) {
        Object initial = property(name).initial();
        if (given.containsKey(name)) {
            return given.get(name);
        }
        // Unless the property is set, having a resolver turns external entities on.
        return name.equals(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES)
                ? Boolean.valueOf(given.containsKey(XMLInputFactory.RESOLVER))
                : initial;
    }

    public XmlParser parser() {
        return parser;
    }

    public XMLEventAllocator newAllocator() {
        return given.get(XMLInputFactory.ALLOCATOR) instanceof XMLEventAllocator own
                ? own.newInstance()
                : new EventAllocator(jdkStyle);
    }

    /** Says why an entity has no text, and which properties would mend that. */
    String whyNotReplaced() {
        if (!supportsDtd) {
            return "cannot be replaced, as SUPPORT_DTD is off";
        }
        return "is not resolved; set an XMLResolver"
                + (ignoresExternalDtd() ? " and turn off ignore-external-dtd" : "")
                + (forbidsExternalEntities() ? " and turn on IS_SUPPORTING_EXTERNAL_ENTITIES" : "")
                + ", or turn off IS_REPLACING_ENTITY_REFERENCES";
    }

    private boolean forbidsExternalEntities() {
        return given.get(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES) instanceof Boolean on && !on;
    }

    private boolean ignoresExternalDtd() {
        return jdkStyle && isOn(IGNORE_EXTERNAL_DTD);
    }

    private boolean isOn(String name) {
        return get(name) instanceof Boolean on && on;
    }

    private @Nullable Property find(@Nullable String name) {
        return name == null ? null : PROPERTIES.getOrDefault(name, jdkStyle ? JDK_PROPERTIES.get(name) : null);
    }

    private Property property(@Nullable String name) {
        Property property = find(name);
        if (property == null) {
            throw unsupported(name);
        }
        return property;
    }

    static IllegalArgumentException unsupported(@Nullable String name) {
        return new IllegalArgumentException(ErrorText.oneLine("the property " + name + " is not supported"));
    }

    private XmlParser withExternalAccess(XmlParser configured) {
        if (!supportsDtd || forbidsExternalEntities() || ignoresExternalDtd()) {
            return configured.withExternalEntities(ResolvedEntities.NOTHING);
        }
        if (given.get(XMLInputFactory.RESOLVER) instanceof XMLResolver resolver) {
            return configured.withExternalEntities(new StaxEntityOpener(resolver));
        }
        return ResolvedEntities.restrict(configured, (String) given.get(XMLConstants.ACCESS_EXTERNAL_DTD));
    }
}
