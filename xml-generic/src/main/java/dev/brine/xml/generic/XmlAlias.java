package dev.brine.xml.generic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives other names under which a type, a component or an enum constant is read. Its own name is still the one that is
 * written.
 *
 * <pre>{@code
 * @XmlName("{urn:shop:2}order")
 * @XmlAlias(namespaces = {"urn:shop:1", ""})
 * record Order(@XmlAlias("color") String colour) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.PARAMETER, ElementType.FIELD})
public @interface XmlAlias {
    /**
     * The other names, each as it would stand in {@link XmlName}. A collection takes them all in document order, and
     * for a single value two of them are an error.
     */
    String[] value() default {};

    /**
     * The other versions of the namespace that {@link XmlName} gives here. On a type that has none, they are versions
     * of having none. The empty one is no namespace, and a final {@code *} stands for any ending. They hold for all
     * inside too, as {@link dev.brine.xml.pickle.Pickler#withNamespaceVersions} describes, which also chooses another
     * version to write.
     */
    String[] namespaces() default {};
}
