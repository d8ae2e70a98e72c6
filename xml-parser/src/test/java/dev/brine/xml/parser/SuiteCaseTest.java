package dev.brine.xml.parser;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteCaseTest {
    @Test
    void aCatalogueListsTheCasesThatApply(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("xmlconf.xml"), """
                <!DOCTYPE TESTSUITE [<!ENTITY part SYSTEM "part.xml">]>
                <TESTSUITE><TESTCASES xml:base="one/">&part;</TESTCASES></TESTSUITE>
                """);
        Files.writeString(folder.resolve("part.xml"), """
                <TEST ID="a" TYPE="invalid" URI="a.xml" OUTPUT="out/a.xml" ENTITIES="both"/>
                <TEST ID="b" TYPE="not-wf" URI="b.xml" NAMESPACE="no"/>
                <TEST ID="optional" TYPE="error" URI="c.xml"/>
                <TEST ID="older" TYPE="not-wf" URI="d.xml" EDITION="1 2 3 4"/>
                <TEST ID="newer" TYPE="valid" URI="e.xml" RECOMMENDATION="XML1.1"/>
                """);
        assertEquals(
                List.of(
                        new SuiteCase(
                                "a",
                                true,
                                true,
                                true,
                                folder.resolve("one/a.xml"),
                                Optional.of(folder.resolve("one/out/a.xml"))),
                        new SuiteCase("b", false, false, false, folder.resolve("one/b.xml"), Optional.empty())),
                SuiteCase.in(folder));
    }
}
