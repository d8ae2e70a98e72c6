package dev.brine.xml.generic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a component the text of its record's element. It takes the same types as {@link XmlAttribute}; an absent
 * value is written as {@code xsi:nil="true"}.
 *
 * <p>On a case of a sealed type that holds a single string, it marks the case that stands for the text between
 * elements. A list of that sealed type is then mixed content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface XmlText {}
