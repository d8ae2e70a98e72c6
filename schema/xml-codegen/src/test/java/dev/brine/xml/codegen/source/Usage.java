package dev.brine.xml.codegen.source;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.codegen.suite.GeneratedCode;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/** Looks at generated code as its user does. */
final class Usage {
    private Usage() {}

    /** Returns the components of a record as they are declared, without packages and annotations. */
    static String components(GeneratedCode code, String record) {
        return Arrays.stream(code.type(record).getRecordComponents())
                .map(each ->
                        each.getGenericType().getTypeName().replaceAll("[a-z0-9_.]+[.]", "") + " " + each.getName())
                .collect(Collectors.joining(", "));
    }

    /** Compiles the body of a method beside the generated classes, runs it, and returns its result as text. */
    static String run(GeneratedCode code, String body) throws Exception {
        code.with("gen/Program.java", """
                package gen;
                public final class Program implements java.util.concurrent.Callable<Object> {
                    public Program() {}
                    @Override public Object call() throws Exception { %s }
                }""".formatted(body));
        return String.valueOf(
                ((Callable<?>) code.type("Program").getConstructor().newInstance()).call());
    }

    static void assertContains(String part, String whole) {
        assertTrue(whole.contains(part), () -> "expected \"" + part + "\" in: " + whole);
    }
}
