package dev.brine.benchmarks.kotlin

import dev.brine.benchmarks.binding.ReadRace
import dev.brine.benchmarks.binding.Values
import dev.brine.benchmarks.input.Input
import dev.brine.benchmarks.race.Contestant
import dev.brine.benchmarks.race.Race
import dev.brine.xml.generic.Deriver
import dev.brine.xml.kotlin.xmlPickler
import nl.adaptivity.xmlutil.ExperimentalXmlUtilApi
import nl.adaptivity.xmlutil.core.KtXmlReader
import nl.adaptivity.xmlutil.serialization.XML
import dev.brine.benchmarks.model.Kanjidic as KanjidicRecord

/** Bytes to data classes, beside Java records and xmlutil. */
class KotlinRace : Race {
    override fun name(): String = "kotlin"

    override fun inputs(): List<Input> = listOf(Input.KANJIDIC)

    override fun isMinor(): Boolean = true

    @OptIn(ExperimentalXmlUtilApi::class) // Its parser is the only way to read a stream.
    override fun contestants(input: Input): List<Contestant> {
        val document = input.load()
        val dataClasses = xmlPickler<Kanjidic>()
        val records = Deriver.standard().pickler(KanjidicRecord::class.java)
        val xmlutil = XML.v1.fast()

        fun contestant(name: String, read: () -> Any) =
            Contestant.making(name, document.size.toLong(), read, Values::of)

        return listOf(
            contestant("data classes") { dataClasses.read(document) },
            contestant("records") { records.read(document) },
            contestant("xmlutil") {
                xmlutil.decodeFromReader(Kanjidic.serializer(), KtXmlReader(document.inputStream().reader()))
            },
        )
    }

    override fun background(): List<Contestant> = ReadRace.brineOnAllModels()
}
