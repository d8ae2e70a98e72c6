package dev.brine.xml.generic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Drops a component's own element, so that what it would hold stands directly in the enclosing element: the
 * components of a record, the case of a sealed type, or an {@code Element}. The items of an inline collection are
 * named after their type.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface XmlInline {}
