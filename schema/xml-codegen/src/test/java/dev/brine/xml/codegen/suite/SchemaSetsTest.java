package dev.brine.xml.codegen.suite;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class SchemaSetsTest {
    @Test
    @EnabledIfSystemProperty(named = "schemas", matches = ".+")
    void theSetsCompileAndTheirInstancesComeBack() throws IOException {
        assertTrue(SuiteRun.percentPassing("schemas") == 100, "a set fails; the output lists the failures");
    }

    @Test
    @EnabledIfSystemProperty(named = "xsdtests", matches = ".+")
    void nearlyAllOfTheTestSuiteDoes() throws IOException {
        assertTrue(SuiteRun.percentPassing("xsdtests") >= 98, "too few sets pass; the output lists the failures");
    }
}
