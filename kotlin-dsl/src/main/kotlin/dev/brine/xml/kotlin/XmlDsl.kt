package dev.brine.xml.kotlin

/** Marks Brine's builders, so that a block cannot call the builder of an enclosing block by accident. */
@DslMarker
@Target(AnnotationTarget.CLASS)
public annotation class XmlDsl
