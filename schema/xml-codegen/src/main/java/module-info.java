import org.jspecify.annotations.NullMarked;

/**
 * Generates Java records and their picklers from XML Schema.
 *
 * @provides java.util.spi.ToolProvider named {@code brine-codegen}, which takes the arguments of the command line
 */
@NullMarked
@SuppressWarnings("requires-automatic") // JavaPoet and AnyAscii fix their modules' names in their manifests.
module dev.brine.xml.codegen {
    requires com.anyascii;
    requires com.palantir.javapoet;
    requires com.sun.tools.rngdatatype;
    requires com.sun.xml.xsom;
    requires java.compiler;
    requires java.xml;
    requires static org.jspecify;

    provides java.util.spi.ToolProvider with
            dev.brine.xml.codegen.tool.CodegenTool;
}
