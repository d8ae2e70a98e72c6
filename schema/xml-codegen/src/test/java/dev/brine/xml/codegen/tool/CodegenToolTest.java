package dev.brine.xml.codegen.tool;

import static dev.brine.xml.codegen.suite.GeneratedCode.schema;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CodegenToolTest {
    private static final String ORDER =
            "<xs:element name='order'><xs:complexType><xs:attribute name='n'/></xs:complexType></xs:element>";

    private Path schema;
    private Path out;

    private record Result(int code, String out, String err) {}

    @BeforeEach
    void writeSchema(@TempDir Path folder) throws IOException {
        schema = Files.writeString(folder.resolve("my shop.xsd"), schema(ORDER));
        out = folder.resolve("generated source");
    }

    @Test
    void generatesAndThenChangesNothing() {
        assertEquals(0, generate("shop").code());
        assertTrue(Files.exists(out.resolve("shop/Order.java")));
        Result again = generate("shop");
        assertTrue(
                again.out().startsWith(out + ": 0 files written") && again.err().isEmpty(), again::toString);
    }

    @Test
    void helpAndFaultsHaveTheirCodes() {
        Result help = run("--help");
        assertTrue(help.code() == 0 && help.out().startsWith("Usage"), help::toString);
        assertEquals(new Result(2, "", help.out()), run());
        assertEquals(new Result(2, "", "unknown option -p; see --help\n"), run("-p", "shop"));
        assertEquals(
                new Result(1, "", schema + ".gone: no such file\n"),
                run("--package=shop", "--out=" + out, schema + ".gone"));
    }

    @Test
    void aBadSchemaLeavesEarlierOutput() throws IOException {
        generate("shop");
        String before = Files.readString(out.resolve("shop/Order.java"));
        Files.writeString(schema, schema("\n<xs:element name='other' type='Nothing'/>"));
        Result result = generate("shop");
        assertEquals(1, result.code());
        assertTrue(
                result.err().startsWith(schema + ":2:") && result.err().lines().count() == 1, result::toString);
        assertEquals(before, Files.readString(out.resolve("shop/Order.java")));
    }

    @Test
    void theListOfFilesLetsThePackageChange() throws IOException {
        Path list = schema.resolveSibling("state/files.txt");
        generate("shop", "--list-files=" + list);
        generate("store", "--list-files=" + list);
        assertFalse(Files.exists(out.resolve("shop")));
        assertTrue(Files.readAllLines(list)
                .containsAll(List.of(
                        "read " + schema.toUri(),
                        "generated " + out.resolve("store/Order.java").toUri())));
    }

    @Test
    void theListOfFilesOverwritesNoOtherFile() throws IOException {
        assertEquals(1, generate("shop", "--list-files=" + schema).code());
        assertEquals(schema(ORDER), Files.readString(schema));
    }

    @Test
    void aLongChainOfTypesIsRefusedWithoutOverflow() throws IOException {
        StringBuilder types = new StringBuilder("<xs:element name='a' type='T0'/>");
        int length = 3_000;
        for (int i = 0; i < length; i++) {
            types.append("<xs:simpleType name='T" + i + "'><xs:restriction base='"
                    + (i + 1 < length ? "T" + (i + 1) : "xs:int") + "'/></xs:simpleType>");
        }
        Files.writeString(schema, schema(types.toString()));
        String message = generate("shop").err();
        assertTrue(message.startsWith(schema + ":1:") && message.endsWith("500 ancestors\n"), message);
    }

    private Result generate(String basePackage, String... more) {
        return run(
                Stream.concat(Stream.of("--package", basePackage, "--out=" + out, schema.toString()), Stream.of(more))
                        .toArray(String[]::new));
    }

    private static Result run(String... arguments) {
        StringWriter printed = new StringWriter();
        StringWriter errors = new StringWriter();
        int code = ToolProvider.findFirst("brine-codegen")
                .orElseThrow()
                .run(new PrintWriter(printed), new PrintWriter(errors), arguments);
        return new Result(
                code, printed.toString().replace("\r", ""), errors.toString().replace("\r", ""));
    }
}
