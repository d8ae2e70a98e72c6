package dev.brine.benchmarks.memory;

import dev.brine.benchmarks.fork.Jdk;
import dev.brine.benchmarks.input.Input;
import dev.brine.benchmarks.report.Sample;
import dev.brine.xml.parser.DocumentView;
import dev.brine.xml.parser.XmlParser;
import java.io.IOException;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.List;

/** Measures the heap that a parsed document keeps beside its input, as a multiple of the input's size. */
public final class KeptMemory {
    /** The name on the command line and in the results. */
    public static final String JOB = "memory";

    /** With these, the heap in use after a collection is the live objects and nothing else. */
    private static final List<String> EXACT_HEAP =
            List.of("-Xmx2g", "-XX:+UseSerialGC", "-XX:-UseTLAB", "-XX:MarkSweepAlwaysCompactCount=1");

    private static final List<Input> INPUTS = Input.withMessage(Input.FILES);
    private static final int BYTES_TO_PARSE = 10_000_000;

    private KeptMemory() {}

    /** One sample for each input. */
    public static List<Sample> measure(Jdk jdk) throws IOException, InterruptedException {
        List<String> multiples = jdk.run(EXACT_HEAP, KeptMemory.class);
        List<Sample> samples = new ArrayList<>();
        for (int i = 0; i < INPUTS.size(); i++) {
            double multiple = Double.parseDouble(multiples.get(i));
            samples.add(new Sample(jdk.version(), JOB, INPUTS.get(i).label(), "Brine", multiple));
        }
        return samples;
    }

    /** Prints the multiple for each input. */
    public static void main(String[] arguments) {
        INPUTS.forEach(input -> System.out.println(keptPerByte(input.load())));
    }

    private static double keptPerByte(byte[] document) {
        XmlParser parser = XmlParser.standard();
        DocumentView[] kept = new DocumentView[BYTES_TO_PARSE / document.length + 2];
        // Whatever the first parse sets up once is no part of a document.
        kept[0] = parser.parse(document);
        long before = liveHeap();
        for (int i = 1; i < kept.length; i++) {
            kept[i] = parser.parse(document);
        }
        try {
            return (double) (liveHeap() - before) / (kept.length - 1) / document.length;
        } finally {
            Reference.reachabilityFence(kept);
        }
    }

    /** The bytes of all reachable objects. */
    private static long liveHeap() {
        Runtime runtime = Runtime.getRuntime();
        runtime.gc();
        return runtime.totalMemory() - runtime.freeMemory();
    }
}
