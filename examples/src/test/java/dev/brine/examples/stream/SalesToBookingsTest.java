package dev.brine.examples.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.brine.examples.stream.SalesToBookings.Booking;
import dev.brine.xml.generic.Deriver;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SalesToBookingsTest {
    private static final int SHOPS = 100;
    private static final int SALES_IN_A_SHOP = 5_000;
    private static final String SALE = "<sale day='2031-03-09'><quantity>3</quantity><price>1.50</price></sale>\n";

    @Test
    @Tag("slow")
    void filesLargerThanTheHeapAreConvertedAndABadSaleIsPassed(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path sales = folder.resolve("sales.xml");
        Path bookings = folder.resolve("bookings.xml");
        try (Writer out = Files.newBufferedWriter(sales)) {
            out.write("<sales>\n");
            for (int shop = 1; shop <= SHOPS; shop++) {
                out.write("<shop id='s" + shop + "'><currency>EUR</currency>\n" + SALE.repeat(SALES_IN_A_SHOP));
                out.write((shop == 2 ? SALE.replace(">3<", ">three<") : "") + "</shop>\n");
            }
            out.write("</sales>");
        }

        String path =
                System.getProperty("java.class.path") + File.pathSeparator + System.getProperty("jdk.module.path", "");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:+UseSerialGC",
                        "-cp",
                        path,
                        SalesToBookings.class.getName(),
                        sales.toString(),
                        bookings.toString())
                .redirectErrorStream(true)
                .start();
        String log = new String(java.getInputStream().readAllBytes(), UTF_8);

        assertEquals(0, java.waitFor(), log);
        String line = "passed: " + sales
                + ":10005:24: /sales/shop[2]/sale[5001]/quantity: expected an integer, found \"three\"";
        assertEquals(
                List.of(line),
                log.lines().filter(each -> each.startsWith("passed")).toList());
        assertTrue(Files.size(sales) > 32 << 20 && Files.size(bookings) > 32 << 20);
        try (Stream<Booking> all = Deriver.standard().pickler(Booking.class).readAll(bookings)) {
            Map<Booking, Long> counts = all.collect(Collectors.groupingBy(booking -> booking, Collectors.counting()));
            assertEquals(SHOPS, counts.size());
            for (int shop = 1; shop <= SHOPS; shop++) {
                Booking booking = new Booking("s" + shop, LocalDate.of(2031, 3, 9), new BigDecimal("4.50"), "EUR");
                assertEquals(SALES_IN_A_SHOP, counts.get(booking));
            }
        }
    }
}
