package dev.brine.examples.stream;

import dev.brine.xml.XmlResult;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.pickle.Pair;
import dev.brine.xml.pickle.Pickler;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;

/** Converts the sales of many shops to bookings. A sale that does not read is logged and passed. */
public final class SalesToBookings {
    /** The element around a shop's sales. */
    record Shop(@XmlAttribute String id, String currency) {}

    record Sale(@XmlAttribute LocalDate day, int quantity, BigDecimal price) {}

    record Booking(@XmlAttribute String shop, @XmlAttribute LocalDate day, BigDecimal amount, String currency) {
        static Booking of(Shop shop, Sale sale) {
            BigDecimal amount = sale.price().multiply(BigDecimal.valueOf(sale.quantity()));
            return new Booking(shop.id(), sale.day(), amount, shop.currency());
        }
    }

    private static final Pickler<Shop> SHOP = Deriver.standard().pickler(Shop.class);
    private static final Pickler<Sale> SALE = Deriver.standard().pickler(Sale.class);
    private static final Pickler<Booking> BOOKING = Deriver.standard().pickler(Booking.class);

    private SalesToBookings() {}

    /** Takes the file of sales, and the file to write. */
    public static void main(String[] arguments) {
        try (Stream<XmlResult<Pair<Shop, Sale>>> sales = SALE.within(SHOP).tryReadAll(Path.of(arguments[0]))) {
            Stream<Booking> bookings = sales.filter(SalesToBookings::isGood)
                    .map(XmlResult::orElseThrow)
                    .map(sale -> Booking.of(sale.first(), sale.second()));
            BOOKING.under("bookings").writeAll(bookings, Path.of(arguments[1]));
        }
    }

    private static boolean isGood(XmlResult<?> result) {
        if (result instanceof XmlResult.Failure<?> failure) {
            System.err.println("passed: " + failure.error().getMessage());
        }
        return result.isSuccess();
    }
}
