package dev.brine.xml.generic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a component an attribute. Its type must have a codec, or be an optional or a collection of such a type; a
 * collection is written with spaces between its items. {@link XmlName} renames the attribute.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface XmlAttribute {}
