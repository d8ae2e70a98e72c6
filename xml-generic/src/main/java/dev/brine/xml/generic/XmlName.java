package dev.brine.xml.generic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Names the element of a type, or the element or attribute of a component. Naming functions leave this name alone.
 *
 * <p>On an enum constant it gives the word that is written, which may be any text. The word that the constant would
 * have without it is still read, unless another constant has taken that.
 *
 * <p>The namespace of a type passes to the elements of its components, at any depth, and from a sealed type to its
 * cases. Attributes never inherit one.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.PARAMETER, ElementType.FIELD})
public @interface XmlName {
    /**
     * The name: {@code local}, {@code {uri}local}, {@code {}local} to leave an inherited namespace, or {@code {uri}} to
     * set the namespace and keep the derived local name.
     */
    String value();
}
