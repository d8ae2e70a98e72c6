package dev.brine.examples.invoice;

import dev.brine.xml.pickle.time.XsDate;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.List;
import org.shop.Card;
import org.shop.Invoice;
import org.shop.Line;
import org.shop.Party;
import org.shop.Transfer;

/** Builds and sums up invoices. The build generates the package {@code org.shop} from {@code src/main/xsd}. */
public final class Billing {
    private static final Party SELLER = new Party("Salt Works", "XX123456789");
    private static final Transfer ACCOUNT = new Transfer("XX00EXAMPLE0001");

    private Billing() {}

    /** An invoice that is to be paid by transfer. */
    public static Invoice bill(String number, LocalDate day, String buyer, List<Line> lines) {
        return Invoice.builder()
                .number(number)
                .issued(XsDate.of(day))
                .seller(SELLER)
                .buyer(new Party(buyer, null))
                .lines(lines)
                .transferOrCard(ACCOUNT)
                .build();
    }

    /** Who pays how much, with tax, and how. */
    public static String summary(Invoice invoice) {
        BigDecimal total = invoice.lines().stream().map(Billing::gross).reduce(BigDecimal.ZERO, BigDecimal::add);
        String how = invoice.transferOrCard() instanceof Card card ? "card " + card.lastDigits() : "transfer";
        return invoice.buyer().name() + " pays " + total + " " + invoice.currencyOrDefault() + " by " + how;
    }

    private static BigDecimal gross(Line line) {
        BigDecimal factor = BigDecimal.ONE.add(line.taxPercentOrDefault().movePointLeft(2));
        return line.price()
                .multiply(BigDecimal.valueOf(line.quantity()))
                .multiply(factor)
                .setScale(2, RoundingMode.HALF_UP);
    }
}
