package dev.brine.xml.codegen.config;

/**
 * The user's own type for a simple type.
 *
 * @param javaType its canonical name
 * @param codecClass the canonical name of the class that holds its codec
 * @param codecField the name of that class's static field
 */
public record UserType(String javaType, String codecClass, String codecField) {}
