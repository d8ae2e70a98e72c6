package dev.brine.xml;

/** A part of an element's content. */
public sealed interface Node permits Element, Text, Comment, Instruction, EntityRef {}
