package dev.brine.benchmarks.parsing;

import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.race.Contestant;
import dev.brine.benchmarks.race.Race;
import dev.brine.xml.jaxp.BrineInputFactory;
import java.io.ByteArrayInputStream;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import org.codehaus.stax2.XMLInputFactory2;

/** The StAX bridge with every name, value and text made a String, beside Woodstox and Aalto. */
public final class StaxRace implements Race {
    private final XMLInputFactory brine = new BrineInputFactory();
    private final XMLInputFactory2 woodstox = StaxPeers.woodstox();
    private final XMLInputFactory2 aalto = StaxPeers.aalto();
    private final StaxWalk brineWalk = StaxWalk.unshared();
    private final StaxWalk woodstoxWalk = StaxWalk.unshared();
    private final StaxWalk aaltoWalk = StaxWalk.unshared();

    @Override
    public String name() {
        return "stax";
    }

    @Override
    public List<Input> inputs() {
        return Input.FILES;
    }

    @Override
    public boolean isMinor() {
        return true;
    }

    @Override
    public List<Contestant> contestants(Input input) {
        byte[] document = input.load();
        return List.of(
                brineWalk.contestant(
                        "Brine",
                        document.length,
                        () -> brine.createXMLStreamReader(new ByteArrayInputStream(document))),
                woodstoxWalk.contestant("Woodstox", document.length, () -> StaxPeers.open(woodstox, document)),
                aaltoWalk.contestant("Aalto", document.length, () -> StaxPeers.open(aalto, document)));
    }
}
