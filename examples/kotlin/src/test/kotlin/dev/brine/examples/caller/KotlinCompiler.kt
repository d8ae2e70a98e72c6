package dev.brine.examples.caller

import dev.brine.xml.Name
import dev.brine.xml.generic.Deriver
import dev.brine.xml.jaxp.BrineInputFactory
import dev.brine.xml.kotlin.XmlTemplate
import dev.brine.xml.parser.XmlParser
import dev.brine.xml.pickle.Pickler
import dev.brine.xml.testing.RoundTrip
import org.jetbrains.kotlin.cli.jvm.K2JVMCompiler
import java.io.ByteArrayOutputStream
import java.io.File
import java.io.PrintStream
import java.nio.file.Path
import kotlin.io.path.toPath
import kotlin.io.path.writeText

/** The jar or folder that a class comes from. */
fun originOf(type: Class<*>): Path = type.protectionDomain.codeSource.location.toURI().toPath()

/** The modules that kotlin-dsl stands on. */
val CORE_MODULES = listOf(Name::class, XmlParser::class, Pickler::class, Deriver::class).map { originOf(it.java) }

/** Every published Java module. */
val JAVA_MODULES = CORE_MODULES + listOf(RoundTrip::class, BrineInputFactory::class).map { originOf(it.java) }

/** kotlin-dsl and what it needs. */
val KOTLIN_MODULES = CORE_MODULES + listOf(
    XmlTemplate::class.java,
    Unit::class.java,
    Class.forName("kotlin.reflect.full.KClasses"),
    org.jspecify.annotations.Nullable::class.java,
).map(::originOf)

fun List<Path>.asSearchPath(): String = joinToString(File.pathSeparator)

/** Compiles [source] into [folder], with the compiler's default options, and returns the errors by line number. */
fun compileKotlin(source: String, folder: Path): Map<Int, String> {
    val file = folder.resolve("Caller.kt").apply { writeText(source) }
    val jqwik = originOf(net.jqwik.api.Arbitrary::class.java)
    val classPath = (KOTLIN_MODULES + JAVA_MODULES + listOf(jqwik)).distinct().asSearchPath()
    val log = ByteArrayOutputStream()
    val options = arrayOf("-no-stdlib", "-nowarn", "-jvm-target", "17", "-cp", classPath, "-d", "$folder", "$file")
    val exit = K2JVMCompiler().exec(PrintStream(log, true), *options)
    // The compiler repeats each faulty line, which must not pass for part of a message.
    val messages = (log.toString().lines() - source.lines().toSet()).joinToString("\n")
    val errors = Regex("""Caller\.kt:(\d+):\d+: error: (.*?)(?=^\S*Caller\.kt:|\z)""", MESSAGE_OPTIONS)
        .findAll(messages)
        .groupBy({ it.groupValues[1].toInt() }, { it.groupValues[2] })
        .mapValues { it.value.joinToString("\n") }
    check(errors.isEmpty() == (exit.code == 0)) { "the compiler ended with $exit: $log" }
    return errors
}

private val MESSAGE_OPTIONS = setOf(RegexOption.DOT_MATCHES_ALL, RegexOption.MULTILINE)
