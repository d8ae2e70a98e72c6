package dev.brine.xml.codegen.tool;

import dev.brine.xml.codegen.config.CodegenException;
import dev.brine.xml.codegen.config.GeneratorOptions;
import dev.brine.xml.codegen.config.UserType;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/** The tool's arguments. */
record CommandLine(
        GeneratorOptions options,
        Path out,
        List<Path> schemas,
        List<Path> catalogs,
        @Nullable Path fileList) {
    static final String HELP = """
            Usage: java -jar xml-codegen-cli.jar --package NAME --out FOLDER [OPTION]... SCHEMA...

            Generates Java records and their picklers from XML Schema 1.0. A SCHEMA is a file,
            or a folder that stands for every .xsd file below it. Nothing is fetched.

              --package NAME             the package of Roots, and of the others below it
              --out FOLDER               the source root to bring up to date
              --catalog FILE             an OASIS catalog for imports, includes and DTDs *
              --namespace URI=PACKAGE    the package for a namespace; =PACKAGE for none *
              --root NAME                generate only what this global element needs *
              --type NAME=CLASS[,CODEC]  your own class for a simple type; CODEC is a static
                                         field, CLASS.XML_CODEC unless you name another *
              --check-facets             refuse values that break a facet, in reading and writing
              --list-files FILE          note there the files read and generated; the next run
                                         then removes these even if its package is another
              --help                     print this

            * may be repeated. The NAME of an element or a type is local or {uri}local.
            Exit code: 0 done, 1 a fault in a schema or a file, 2 a fault in the arguments.
            """;

    /** Throws a {@link CodegenException} if the arguments make no command. */
    static CommandLine parse(List<String> arguments) {
        Map<String, String> single = new HashMap<>();
        Map<String, String> packages = new HashMap<>();
        Map<String, UserType> types = new HashMap<>();
        List<String> roots = new ArrayList<>();
        List<Path> schemas = new ArrayList<>();
        List<Path> catalogs = new ArrayList<>();
        boolean checksFacets = false;
        Deque<String> rest = new ArrayDeque<>(arguments);
        while (!rest.isEmpty()) {
            String argument = rest.remove();
            String option = argument.split("=", 2)[0];
            if (!argument.startsWith("-")) {
                schemas.add(path(argument));
            } else if (argument.equals("--check-facets")) {
                checksFacets = true;
            } else {
                switch (option) {
                    case "--package", "--out", "--list-files" -> putOnce(single, option, value(argument, rest), option);
                    case "--catalog" -> catalogs.add(path(value(argument, rest)));
                    case "--root" -> roots.add(value(argument, rest));
                    case "--namespace" -> addPackage(value(argument, rest), packages);
                    case "--type" -> addType(value(argument, rest), types);
                    default -> throw new CodegenException("unknown option " + argument);
                }
            }
        }
        String basePackage = packageName(required(single, "--package"));
        Path out = path(required(single, "--out"));
        if (schemas.isEmpty()) {
            throw new CodegenException("no schema is given");
        }
        String fileList = single.get("--list-files");
        return new CommandLine(
                new GeneratorOptions(basePackage, packages, roots, types, checksFacets),
                out,
                schemas,
                catalogs,
                fileList == null ? null : path(fileList));
    }

    /** An option's value, which follows an equals sign or is the next argument. */
    private static String value(String option, Deque<String> rest) {
        int equals = option.indexOf('=');
        String value = equals < 0 ? rest.poll() : option.substring(equals + 1);
        if (value == null || value.isEmpty() || (equals < 0 && value.startsWith("--"))) {
            throw new CodegenException(option + " needs a value");
        }
        return value;
    }

    private static String required(Map<String, String> values, String option) {
        String value = values.get(option);
        if (value == null) {
            throw new CodegenException(option + " is missing");
        }
        return value;
    }

    private static <V> void putOnce(Map<String, V> values, String key, V value, String what) {
        if (values.put(key, value) != null) {
            throw new CodegenException(what + " is given twice");
        }
    }

    private static void addPackage(String value, Map<String, String> packages) {
        int equals = value.lastIndexOf('=');
        if (equals < 0) {
            throw new CodegenException("--namespace takes URI=PACKAGE, not " + value);
        }
        String namespace = value.substring(0, equals);
        putOnce(packages, namespace, packageName(value.substring(equals + 1)), "a package for '" + namespace + "'");
    }

    private static void addType(String value, Map<String, UserType> types) {
        int equals = value.lastIndexOf('=');
        String[] names = value.substring(equals + 1).split(",", -1);
        if (equals < 1 || names.length > 2) {
            throw new CodegenException("--type takes NAME=CLASS or NAME=CLASS,CODEC, not " + value);
        }
        String type = qualified(names[0], 2, "a class with its package, as in org.shop.Sku");
        String codec = names.length == 1
                ? type + ".XML_CODEC"
                : qualified(names[1], 3, "a static field with its class, as in org.shop.MyCodecs.SKU");
        int dot = codec.lastIndexOf('.');
        String name = value.substring(0, equals);
        putOnce(
                types,
                name,
                new UserType(type, codec.substring(0, dot), codec.substring(dot + 1)),
                "a class for " + name);
    }

    private static String qualified(String name, int leastParts, String expected) {
        if (!SourceVersion.isName(name) || name.split("\\.", -1).length < leastParts) {
            throw new CodegenException("expected " + expected + ", found '" + name + "'");
        }
        return name;
    }

    /** A package is a folder too, and only ASCII names a folder alike on every machine. */
    private static String packageName(String name) {
        if (!SourceVersion.isName(name) || !name.matches("[\\w.]+") || (name + ".").startsWith("java.")) {
            throw new CodegenException("expected a package in ASCII, as in org.shop, found '" + name + "'");
        }
        return name;
    }

    private static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new CodegenException(name + " is no path on this system or in this locale");
        }
    }
}
