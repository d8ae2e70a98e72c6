package dev.brine.xml.generic.access;

import java.io.ByteArrayOutputStream;
import java.lang.reflect.Modifier;
import java.nio.charset.StandardCharsets;

/**
 * Writes the class file of the class below (JVMS chapter 4). A compiled copy would not do, since not every class loader
 * serves class files, and a shrinker may change or drop one that is never instantiated.
 *
 * <pre>{@code
 * final class Bound implements Function {
 *     static final MethodHandle HANDLE = MethodHandles.classData(MethodHandles.lookup(), "_", MethodHandle.class);
 *
 *     public Object apply(Object argument) {
 *         return HANDLE.invokeExact(argument);
 *     }
 * }
 * }</pre>
 */
final class FunctionClassFile {
    private static final int MAGIC = 0xCAFEBABE;
    private static final int JAVA_17 = 61;

    // The tags of constants.
    private static final int UTF8 = 1;
    private static final int CLASS = 7;
    private static final int STRING = 8;
    private static final int FIELD = 9;
    private static final int METHOD = 10;
    private static final int NAME_AND_TYPE = 12;

    // Instructions.
    private static final int LDC_W = 0x13;
    private static final int ALOAD_0 = 0x2A;
    private static final int ALOAD_1 = 0x2B;
    private static final int ARETURN = 0xB0;
    private static final int RETURN = 0xB1;
    private static final int GETSTATIC = 0xB2;
    private static final int PUTSTATIC = 0xB3;
    private static final int INVOKEVIRTUAL = 0xB6;
    private static final int INVOKESPECIAL = 0xB7;
    private static final int INVOKESTATIC = 0xB8;
    private static final int CHECKCAST = 0xC0;

    private static final String HANDLE_TYPE = "Ljava/lang/invoke/MethodHandle;";
    private static final String APPLY_TYPE = "(Ljava/lang/Object;)Ljava/lang/Object;";
    private static final String LOOKUP_TYPE = "()Ljava/lang/invoke/MethodHandles$Lookup;";
    private static final String CLASS_DATA_TYPE =
            "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/Class;)Ljava/lang/Object;";

    private final Section constants = new Section();
    private final Section body = new Section();
    private int lastConstant;

    private FunctionClassFile() {}

    static byte[] named(String className) {
        return new FunctionClassFile().write(className.replace('.', '/'));
    }

    private byte[] write(String internalName) {
        int self = constant(CLASS, utf8(internalName));
        int object = constant(CLASS, utf8("java/lang/Object"));
        int function = constant(CLASS, utf8("java/util/function/Function"));
        int handle = constant(CLASS, utf8("java/lang/invoke/MethodHandle"));
        int handles = constant(CLASS, utf8("java/lang/invoke/MethodHandles"));
        int field = member(FIELD, self, "HANDLE", HANDLE_TYPE);

        body.u2(Modifier.FINAL, self, object);
        body.u2(/* interfaces */ 1, function);
        body.u2(/* fields */ 1, Modifier.STATIC | Modifier.FINAL, utf8("HANDLE"), utf8(HANDLE_TYPE));
        body.u2(/* the field's attributes */ 0);
        body.u2(/* methods */ 3);
        method(
                Modifier.STATIC,
                "<clinit>",
                "()V",
                new Section()
                        .instruction(INVOKESTATIC, member(METHOD, handles, "lookup", LOOKUP_TYPE))
                        .instruction(LDC_W, constant(STRING, utf8("_")))
                        .instruction(LDC_W, handle)
                        .instruction(INVOKESTATIC, member(METHOD, handles, "classData", CLASS_DATA_TYPE))
                        .instruction(CHECKCAST, handle)
                        .instruction(PUTSTATIC, field)
                        .instruction(RETURN));
        method(
                Modifier.PUBLIC,
                "<init>",
                "()V",
                new Section()
                        .instruction(ALOAD_0)
                        .instruction(INVOKESPECIAL, member(METHOD, object, "<init>", "()V"))
                        .instruction(RETURN));
        method(
                Modifier.PUBLIC,
                "apply",
                APPLY_TYPE,
                new Section()
                        .instruction(GETSTATIC, field)
                        .instruction(ALOAD_1)
                        .instruction(INVOKEVIRTUAL, member(METHOD, handle, "invokeExact", APPLY_TYPE))
                        .instruction(ARETURN));
        body.u2(/* attributes */ 0);

        return new Section()
                .u4(MAGIC)
                .u4(JAVA_17)
                .u2(lastConstant + 1)
                .add(constants)
                .add(body)
                .toByteArray();
    }

    private void method(int modifiers, String name, String type, Section instructions) {
        Section code = new Section()
                .u2(/* stack */ 3, /* locals */ 2)
                .u4(instructions.size())
                .add(instructions);
        code.u2(/* handlers */ 0, /* attributes */ 0);
        body.u2(modifiers, utf8(name), utf8(type), /* attributes */ 1, utf8("Code"))
                .u4(code.size())
                .add(code);
    }

    private int member(int tag, int owner, String name, String type) {
        return constant(tag, owner, constant(NAME_AND_TYPE, utf8(name), utf8(type)));
    }

    private int utf8(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        constants.u1(UTF8).u2(bytes.length).writeBytes(bytes);
        return ++lastConstant;
    }

    private int constant(int tag, int... references) {
        constants.u1(tag).u2(references);
        return ++lastConstant;
    }

    /** Takes numbers of one, two and four bytes, under the specification's names for them. */
    private static final class Section extends ByteArrayOutputStream {
        Section u1(int value) {
            write(value);
            return this;
        }

        Section u2(int... values) {
            for (int value : values) {
                u1(value >> 8).u1(value);
            }
            return this;
        }

        Section u4(int value) {
            return u2(value >> 16, value);
        }

        Section instruction(int opcode, int... constants) {
            return u1(opcode).u2(constants);
        }

        Section add(Section other) {
            writeBytes(other.toByteArray());
            return this;
        }
    }
}
