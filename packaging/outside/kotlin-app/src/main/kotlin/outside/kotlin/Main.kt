package outside.kotlin

import dev.brine.xml.generic.XmlAttribute
import dev.brine.xml.kotlin.fromXml
import dev.brine.xml.kotlin.toXml

data class Retry(@XmlAttribute val max: Int = 3, val label: String? = null)

fun main() {
    val retry = fromXml<Retry>("<retry><label>slow</label></retry>")
    println("$retry ${retry == fromXml<Retry>(retry.toXml())}")
}
