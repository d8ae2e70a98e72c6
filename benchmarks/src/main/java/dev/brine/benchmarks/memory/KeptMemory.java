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

    private static final int BYTES_TO_PARSE = 10_000_000;

    private KeptMemory() {}

    /** One sample for each input. */
    public static List<Sample> measure(Jdk jdk) throws IOException, InterruptedException {
        List<Sample> samples = new ArrayList<>();
        for (Input input : Input.values()) {
            String multiple =
                    jdk.run(EXACT_HEAP, KeptMemory.class, input.name()).get(0);
            samples.add(new Sample(jdk.version(), JOB, input.label(), "Brine", Double.parseDouble(multiple)));
        }
        return samples;
    }

    /** Prints the multiple for the input named. */
    public static void main(String[] arguments) {
        System.out.println(keptPerByte(Input.valueOf(arguments[0]).load()));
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
