package dev.brine.xml.pickle.update;

import dev.brine.xml.pickle.description.Description;
import dev.brine.xml.pickle.read.CompiledReader;
import dev.brine.xml.pickle.read.TracingReader;

/** A description of one element, with the readers that an update needs before and after its edits. */
record UpdateModel(Description description, TracingReader tracer, CompiledReader reader) {
    static UpdateModel of(Description description) {
        return new UpdateModel(description, new TracingReader(description), CompiledReader.ofElement(description));
    }
}
