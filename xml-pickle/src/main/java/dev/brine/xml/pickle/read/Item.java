package dev.brine.xml.pickle.read;

import dev.brine.xml.pickle.shape.Claims;

/** How to read an element whose name has matched, and what that takes from the element. */
record Item(ElementReader reader, Claims content) {}
