package dev.brine.xml.generic.model;

import java.util.List;

/** What {@code @XmlAlias} says. */
public record OtherNames(List<String> names, List<String> namespaces) {}
