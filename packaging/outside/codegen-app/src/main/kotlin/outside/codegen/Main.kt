package outside.codegen

import dev.brine.xml.pickle.Codec
import dev.brine.xml.pickle.Codecs
import org.shop.Card
import org.shop.Roots
import org.shop.Voucher

data class Sku(val code: String) {
    companion object {
        @JvmField
        val XML_CODEC: Codec<Sku> = Codecs.STRING.map(::Sku, Sku::code)
    }
}

fun main() {
    val order =
        Roots.order().read(
            "<order xmlns='urn:example:order'><line sku='tea'/><voucher code='V1'/><deposit amount='2.50'/></order>",
        )
    val payment =
        when (val choice = order.cardOrVoucher) {
            is Card -> "card ${choice.lastDigits}"
            is Voucher -> "voucher ${choice.code}"
        }
    val line = order.lines.first()
    val readsBack = Roots.order().read(Roots.order().toXml(order)) == order
    println("${line.countOrDefault()} ${line.sku.code}, $payment, ${order.deposit?.amount} $readsBack")
}
