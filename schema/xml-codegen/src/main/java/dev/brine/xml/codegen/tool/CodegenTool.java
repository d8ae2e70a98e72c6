package dev.brine.xml.codegen.tool;

import java.io.PrintWriter;
import java.util.spi.ToolProvider;

/** The generator as a command. */
public final class CodegenTool implements ToolProvider {
    @Override
    public String name() {
        return "brine-codegen";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... args) {
        err.println("brine-codegen has no command line yet");
        return 2;
    }
}
