package dev.brine.xml.codegen.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.xml.codegen.config.CodegenException;
import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.config.UserType;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    @Test
    void readsEveryOption() {
        assertEquals(
                new CommandLine(
                        new GeneratorOptions(
                                "org.shop",
                                Map.of("urn:a?b=c", "org.a", "", "org.plain"),
                                List.of("order", "{urn:a}b"),
                                Map.of(
                                        "Sku", new UserType("my.Sku", "my.Sku", "XML_CODEC"),
                                        "{urn:a=,}Id", new UserType("java.util.UUID", "my.All.Ids", "UUID")),
                                true),
                        Path.of("gen"),
                        List.of(Path.of("a.xsd"), Path.of("b=.xsd")),
                        List.of(Path.of("c.xml"), Path.of("d.xml")),
                        Path.of("files.txt")),
                parse("a.xsd --package org.shop --out=gen --catalog c.xml --catalog=d.xml --check-facets"
                        + " --namespace urn:a?b=c=org.a --namespace =org.plain --root order --root={urn:a}b"
                        + " --type Sku=my.Sku --type={urn:a=,}Id=java.util.UUID,my.All.Ids.UUID"
                        + " --list-files files.txt b=.xsd"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --out o a.xsd                              | --package is missing
            --package p a.xsd                          | --out is missing
            --package p --out o                        | no schema
            --package --out o a.xsd                    | --package needs a value
            --package p a.xsd --out                    | --out needs a value
            --package p --package q                    | --package is given twice
            --package ../p --out o a.xsd               | expected a package
            --package org.int --out o a.xsd            | expected a package
            --package java.shop --out o a.xsd          | expected a package
            --pakage p                                 | unknown option --pakage
            --namespace urn:a                          | takes URI=PACKAGE
            --namespace urn:a=                         | expected a package
            --namespace u=a --namespace u=b            | given twice
            --type Sku                                 | takes NAME=CLASS
            --type Sku=Sku                             | a class with its package
            --type Sku=my.Sku,CODEC                    | a static field
            --type Sku=my.Sku,my.All.of()              | a static field
            """)
    void refusesWhatMakesNoCommand(String arguments, String expected) {
        String message =
                assertThrows(CodegenException.class, () -> parse(arguments)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    private static CommandLine parse(String arguments) {
        return CommandLine.parse(List.of(arguments.split(" ")));
    }
}
