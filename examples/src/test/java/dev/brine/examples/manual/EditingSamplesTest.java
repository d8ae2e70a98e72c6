package dev.brine.examples.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.brine.xml.Element;
import dev.brine.xml.generic.Deriver;
import dev.brine.xml.generic.XmlAttribute;
import dev.brine.xml.generic.XmlName;
import dev.brine.xml.parser.ElementView;
import dev.brine.xml.parser.XmlEditor;
import dev.brine.xml.pickle.Pickler;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java samples of docs/editing.md. */
class EditingSamplesTest {
    record Server(@XmlAttribute String name, int port) {}

    record Config(@XmlName("server") List<Server> servers) {}

    record Farm(Optional<List<Server>> servers) {}

    @Test
    void updatingFromAValue() {
        String original = """
                <config>
                  <!-- in order of preference -->
                  <server name='a' weight='3'><port>0080</port></server>
                  <server name='b' weight='1'><port>0081</port></server>
                </config>
                """;
        Pickler<Config> pickler = Deriver.standard().pickler(Config.class);
        List<Server> servers = new ArrayList<>(pickler.read(original).servers());
        servers.remove(0);
        servers.add(new Server("c", 82));

        String changed = pickler.update(original, new Config(servers));

        assertEquals("""
                <config>
                  <!-- in order of preference -->
                  <server name='b' weight='1'><port>0081</port></server>
                  <server name='c'>
                    <port>82</port>
                  </server>
                </config>
                """, changed);
    }

    @Test
    void aCollectionKeepsTheFormThatTheFileGivesIt() {
        Pickler<Farm> pickler = Deriver.standard().pickler(Farm.class);
        Farm farm = new Farm(Optional.of(List.of(new Server("a", 2), new Server("b", 3))));
        for (String form : List.of("<farm><servers>%s</servers></farm>", "<farm>%s</farm>")) {
            String name = form.contains("servers") ? "server" : "servers";
            String first = "<" + name + " name='a' u=''><port>%d</port></" + name + ">";
            String second = "<" + name + " name='b'><port>3</port></" + name + ">";

            assertEquals(
                    form.formatted(first.formatted(2) + second),
                    pickler.update(form.formatted(first.formatted(1)), farm));
        }
    }

    @Test
    void editingNodes(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("config.xml"), """
                <config>
                  <!-- in order of preference -->
                  <server name='a' weight='3'><port>0080</port></server>
                  <server name='b' weight='1'><port>0081</port></server>
                </config>
                """);

        XmlEditor editor = XmlEditor.of(file);
        ElementView config = editor.document().root();
        ElementView first = config.children().get(0);

        editor.setText(first.child("port").orElseThrow(), "8080")
                .removeAttribute(first, "weight")
                .remove(config.children().get(1))
                .append(config, Element.of("log").withAttribute("level", "warn"))
                .write(file);

        assertEquals("""
                <config>
                  <!-- in order of preference -->
                  <server name='a'><port>8080</port></server>
                  <log level='warn'/>
                </config>
                """, Files.readString(file));
    }
}
