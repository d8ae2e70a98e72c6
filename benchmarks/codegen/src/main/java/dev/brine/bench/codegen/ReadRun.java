package dev.brine.bench.codegen;

import jakarta.xml.bind.JAXBContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/**
 * Times one contestant in this JVM. The arguments are {@code first} or {@code read}, the contestant, and for each
 * document its path and a class: Brine's {@code Roots}, or JAXB's for the root. It prints nanoseconds, one to a line.
 */
public final class ReadRun {
    private static final long WARM_UP_NANOS = 14_000_000_000L;
    private static final long SLICE_NANOS = 10_000_000;
    private static final int ROUNDS = 9;

    /** Keeps the compiler from dropping a read. */
    static volatile Object sink = "";

    private ReadRun() {}

    public static void main(String[] arguments) throws Exception {
        List<byte[]> documents = new ArrayList<>();
        List<String> classNames = new ArrayList<>();
        for (int i = 2; i < arguments.length; i += 2) {
            documents.add(Files.readAllBytes(Path.of(arguments[i])));
            classNames.add(arguments[i + 1]);
        }
        long start = System.nanoTime();
        List<Callable<Object>> readers = readers(Contestant.valueOf(arguments[1]), documents, classNames);
        if (arguments[0].equals("first")) {
            sink = readers.get(0).call();
            System.out.println(System.nanoTime() - start);
        } else {
            printSteadyTimes(readers);
        }
    }

    private static List<Callable<Object>> readers(Contestant contestant, List<byte[]> documents, List<String> names)
            throws Exception {
        Class<?>[] classes = new Class<?>[names.size()];
        for (int i = 0; i < classes.length; i++) {
            classes[i] = Class.forName(names.get(i));
        }
        Contestant.Parser parser =
                contestant == Contestant.BRINE ? null : contestant.jaxbParser(JAXBContext.newInstance(classes));
        List<Callable<Object>> readers = new ArrayList<>();
        for (int i = 0; i < classes.length; i++) {
            byte[] document = documents.get(i);
            Class<?> type = classes[i];
            readers.add(parser == null ? Contestant.brineReader(type, document) : () -> parser.read(document, type));
        }
        return readers;
    }

    /** The documents take turns, so that the code is compiled for all of them. */
    private static void printSteadyTimes(List<Callable<Object>> readers) throws Exception {
        for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOS; ) {
            for (Callable<Object> reader : readers) {
                sink = reader.call();
            }
        }
        double[][] times = new double[readers.size()][ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < readers.size(); i++) {
                times[i][round] = nanosPerRead(readers.get(i));
            }
        }
        for (double[] ofOneDocument : times) {
            System.out.println(Comparison.median(ofOneDocument));
        }
    }

    private static double nanosPerRead(Callable<Object> reader) throws Exception {
        long start = System.nanoTime();
        long elapsed;
        int reads = 0;
        do {
            sink = reader.call();
            reads++;
            elapsed = System.nanoTime() - start;
        } while (elapsed < SLICE_NANOS);
        return (double) elapsed / reads;
    }
}
