package dev.brine.xml.codegen.tool;

import dev.brine.xml.codegen.config.CodegenException;
import dev.brine.xml.codegen.output.FileList;
import dev.brine.xml.codegen.output.OutputFolder;
import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.spi.ToolProvider;

/** The generator as a command. It keeps no state, so threads may share it. */
public final class CodegenTool implements ToolProvider {
    private static final int FAULT_IN_FILES = 1;
    private static final int FAULT_IN_ARGUMENTS = 2;

    /** Runs the command and exits with its code. */
    public static void main(String[] arguments) {
        System.exit(new CodegenTool().run(System.out, System.err, arguments));
    }

    @Override
    public String name() {
        return "brine-codegen";
    }

    @Override
    public int run(PrintWriter out, PrintWriter err, String... arguments) {
        try {
            return run(List.of(arguments), out, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        if (arguments.isEmpty() || arguments.contains("--help") || arguments.contains("-h")) {
            CommandLine.HELP.lines().forEach((arguments.isEmpty() ? err : out)::println);
            return arguments.isEmpty() ? FAULT_IN_ARGUMENTS : 0;
        }
        CommandLine command;
        try {
            command = CommandLine.parse(arguments);
        } catch (CodegenException e) {
            err.println(e.getMessage() + "; see --help");
            return FAULT_IN_ARGUMENTS;
        }
        try {
            OutputFolder.Changes changes = execute(command);
            out.println(command.out() + ": " + changes.written() + " files written, " + changes.unchanged()
                    + " unchanged, " + changes.removed() + " removed");
            return 0;
        } catch (CodegenException e) {
            err.println(e.getMessage());
            return FAULT_IN_FILES;
        }
    }

    private static OutputFolder.Changes execute(CommandLine command) {
        String basePackage = command.options().basePackage();
        Optional<FileList> fileList = Optional.ofNullable(command.fileList()).map(FileList::new);
        String formerPackage = fileList.flatMap(FileList::formerPackage).orElse(basePackage);
        Generation generation = Generation.of(command.schemas(), command.catalogs(), command.options());
        OutputFolder.Changes changes =
                new OutputFolder(command.out(), List.of(basePackage, formerPackage)).update(generation.sources());
        fileList.ifPresent(list -> list.write(
                basePackage,
                generation.inputs(),
                generation.sources().keySet().stream()
                        .map(command.out()::resolve)
                        .toList()));
        return changes;
    }
}
