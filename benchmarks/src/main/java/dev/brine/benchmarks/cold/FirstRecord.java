package dev.brine.benchmarks.cold;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.util.Objects.requireNonNull;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import com.fasterxml.aalto.stax.OutputFactoryImpl;
import com.fasterxml.jackson.dataformat.xml.XmlFactory;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import dev.brine.benchmarks.model.Order;
import dev.brine.benchmarks.model.OrderBean;
import dev.brine.xml.generic.Xml;
import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import java.io.IOException;
import javax.xml.stream.XMLStreamException;

/**
 * Programs that bind the order on standard input and print its first item. Each is a class of its own, so that it loads
 * only its own library, and each does the least set-up that reads the order.
 */
final class FirstRecord {
    private FirstRecord() {}

    static final class WithBrine {
        private WithBrine() {}

        public static void main(String[] arguments) {
            Order order = Xml.fromXml(System.in, Order.class);
            System.out.println(order.lines().get(0).sku());
        }
    }

    static final class WithJackson {
        private WithJackson() {}

        public static void main(String[] arguments) throws IOException {
            XmlMapper mapper = XmlMapper.builder(new XmlFactory(new InputFactoryImpl(), new OutputFactoryImpl()))
                    .defaultUseWrapper(false)
                    .build();
            OrderBean order = mapper.readValue(System.in, OrderBean.class);
            System.out.println(requireNonNull(order.lines).get(0).sku);
        }
    }

    static final class WithJaxb {
        private WithJaxb() {}

        public static void main(String[] arguments) throws JAXBException, XMLStreamException {
            OrderBean order = (OrderBean) JAXBContext.newInstance(OrderBean.class)
                    .createUnmarshaller()
                    .unmarshal(new InputFactoryImpl().createXMLStreamReader(System.in));
            System.out.println(requireNonNull(order.lines).get(0).sku);
        }
    }

    /** Prints its input: what a launch costs with no XML at all. */
    static final class Echo {
        private Echo() {}

        public static void main(String[] arguments) throws IOException {
            System.out.println(new String(System.in.readAllBytes(), US_ASCII));
        }
    }
}
