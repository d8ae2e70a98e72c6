package dev.brine.xml.codegen.suite;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class SchemaSetsTest {
    @Test
    @EnabledIfSystemProperty(named = "schemas", matches = ".+")
    void theSetsCompileAndTheirInstancesComeBack() throws IOException {
        assertTrue(SuiteRun.passes(), "too few sets pass; the output lists the failures");
    }
}
