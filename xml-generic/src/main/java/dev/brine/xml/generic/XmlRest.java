package dev.brine.xml.generic;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a component whatever no other component claims, and writes it back. A {@code List<Element>} keeps child
 * elements, a {@code List<Node>} all nodes, a {@code List<Attribute>} attributes, and a
 * {@link dev.brine.xml.pickle.Rest} nodes and attributes.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.RECORD_COMPONENT, ElementType.PARAMETER})
public @interface XmlRest {}
