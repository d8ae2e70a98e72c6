package dev.brine.examples.manual

import dev.brine.xml.kotlin.get
import dev.brine.xml.kotlin.parseXml
import dev.brine.xml.parser.ElementView
import dev.brine.xml.xpath.XPath
import org.junit.jupiter.api.Assertions.assertEquals
import org.junit.jupiter.api.Assertions.assertNull
import org.junit.jupiter.api.Test

class XPathSamplesTest {
    @Test
    fun queries() {
        val shop = parseXml("<shop><item sku='tea' stock='12'/><item sku='jam' stock='0'/></shop>")
        val plenty = XPath.compile("//item[@stock >= \$least]").withVariable("least", 10)

        val skus = plenty.elements(shop).map { it["sku"] } // [tea]
        val stock: List<Int> = XPath.compile("//@stock").values(shop, String::toInt) // [12, 0]
        val cake: ElementView? = XPath.compile("//cake").elements(shop).firstOrNull()

        assertEquals(listOf("tea"), skus)
        assertEquals(listOf(12, 0), stock)
        assertNull(cake)
        assertEquals(listOf(null, null), XPath.compile("//@sku").values(shop) { it.toIntOrNull() })
    }
}
