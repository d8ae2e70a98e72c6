package dev.brine.xml.codegen.suite;

import java.util.List;
import java.util.Map;

/** A generator, and the library on which its code runs. */
public interface Binding {
    /** The text of each source file, by a relative path that no other set of the run has. */
    Map<String, String> generate(SchemaSet set, String basePackage) throws Exception;

    /** A class from each library that generated code may use. */
    List<Class<?>> libraries();

    /** Whether a warning is a failure, and so is a change to the indentation inside a wildcard or mixed content. */
    boolean isHeldStrictly();

    /** Prepares the compiled code of one set for use. */
    Binder load(ClassLoader loader, String basePackage) throws Exception;

    /** The generated code of one set. */
    interface Binder {
        /** Reads a document and writes it again. */
        byte[] copy(byte[] document) throws Exception;

        /** Whether two documents read as equal values, or true if the values have no equality. */
        boolean readsAlike(byte[] document, byte[] other) throws Exception;
    }
}
