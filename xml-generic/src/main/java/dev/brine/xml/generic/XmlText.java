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
 * <p>On a record with one such component, it makes the record itself text, so that it can be an attribute or a map key
 * and adds no level. If that record is a case of a sealed type, it stands for the text between the elements of the
 * other cases, and a list of the sealed type is mixed content.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface XmlText {}
