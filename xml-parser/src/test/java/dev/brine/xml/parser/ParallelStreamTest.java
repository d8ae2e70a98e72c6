package dev.brine.xml.parser;

import static dev.brine.xml.parser.Ways.utf8;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.brine.xml.XmlException;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users do with a parallel stream of elements. */
class ParallelStreamTest {
    private static final XmlParser PARSER = XmlParser.standard();
    private static final int RECORDS = 3000;
    private static final String TEXT = document(RECORDS);
    private static final byte[] XML = utf8(TEXT);

    private static Path file;

    @BeforeAll
    static void writeTheFile(@TempDir Path folder) throws IOException {
        file = Files.write(folder.resolve("records.xml"), XML).toRealPath();
    }

    @Test
    void everyOperationGivesTheSequentialResult() {
        List<Function<Stream<Integer>, Object>> uses = List.of(
                Stream::toList,
                Stream::count,
                Stream::findFirst,
                s -> Arrays.asList(s.toArray()),
                s -> Arrays.asList(s.toArray(Integer[]::new)),
                s -> s.filter(n -> n > 2500).findAny(),
                s -> s.skip(700).limit(1500).map(n -> -n).skip(3).toList(),
                s -> s.limit(0).collect(Collectors.toList()),
                s -> s.map(n -> n % 7).distinct().sorted().toList(),
                s -> s.sorted(Comparator.reverseOrder()).map(n -> n + 1).toList(),
                s -> s.dropWhile(n -> n < 90).takeWhile(n -> n < 2000).count(),
                s -> s.flatMap(n -> Stream.of(n, null)).toList(),
                s -> s.<Integer>mapMulti((n, out) -> out.accept(n * 2))
                        .unordered()
                        .max(Integer::compare),
                s -> s.min(Comparator.comparing(n -> n % 100)),
                s -> s.reduce((first, second) -> second),
                s -> s.reduce(0, Integer::sum),
                s -> s.reduce("", (text, n) -> n % 99 == 0 ? text + n : text, String::concat),
                s -> s.collect(Collectors.groupingBy(n -> n % 5)),
                s -> s.map(String::valueOf).collect(Collectors.joining(",", "[", "]")),
                s -> s.collect(ArrayList<Integer>::new, ArrayList::add, ArrayList::addAll),
                s -> s.anyMatch(n -> n == 2999),
                s -> s.allMatch(n -> n < 2999),
                s -> s.noneMatch(n -> n < 0),
                s -> s.mapToInt(n -> n).skip(5).boxed().toList(),
                s -> s.mapToLong(n -> n).sum(),
                s -> s.mapToDouble(n -> n).average(),
                s -> s.flatMapToInt(n -> IntStream.of(n, 1)).sum(),
                s -> s.flatMapToLong(n -> LongStream.of(n, 1)).sum(),
                s -> s.flatMapToDouble(n -> DoubleStream.of(n, 1)).sum(),
                s -> Stream.concat(s, Stream.of(-1)).toList(),
                s -> {
                    LongAdder sum = new LongAdder();
                    s.forEach(sum::add);
                    return sum.sum();
                });
        for (int i = 0; i < uses.size(); i++) {
            Object expected = uses.get(i).apply(IntStream.range(0, RECORDS).boxed());
            try (Stream<Integer> parallel = numbers(PARSER.elements(file, "r").parallel());
                    Stream<Integer> sequential = numbers(PARSER.elements(XML, "r"))) {
                assertEquals(expected, uses.get(i).apply(parallel), "parallel use " + i);
                assertEquals(expected, uses.get(i).apply(sequential), "sequential use " + i);
            }
        }
    }

    @Test
    void everyInputGivesTheSameElements() {
        List<String> expected = PARSER.elements(XML, "r").map(Splits::describe).toList();
        for (Stream<ElementView> elements : List.of(
                PARSER.elements(file, "r"),
                PARSER.elements(XML, "r"),
                PARSER.elements(TEXT, "r"),
                PARSER.elements(TEXT.getBytes(UTF_16), "r"),
                PARSER.elements(new ByteArrayInputStream(XML), "r"))) {
            assertEquals(expected, elements.parallel().map(Splits::describe).toList());
        }
        assertEquals(PARSER.events(XML).toList(), PARSER.events(XML).parallel().toList());
    }

    @Test
    void aFileThatIsGoneIsReadAsItWasOpened(@TempDir Path folder) throws IOException {
        Path gone = Files.write(folder.resolve("gone.xml"), XML);
        try (Stream<ElementView> elements = PARSER.elements(gone, "r").parallel()) {
            assumeTrue(gone.toFile().delete());
            assertEquals(RECORDS, elements.count());
        }
    }

    @Test
    void theThreadsOfThePoolShareTheScanningAndTheWork() throws Exception {
        Meeting scanners = new Meeting();
        Meeting workers = new Meeting();
        AtomicInteger tested = new AtomicInteger();
        // Only guesses come to the later records, so the two threads meet in those.
        long sum = inPool(
                3,
                () -> PARSER.elements(XML, name -> {
                            if (name.local().equals("late") && tested.incrementAndGet() <= 2) {
                                scanners.attend();
                            }
                            return name.local().equals("r");
                        })
                        .mapToLong(record -> {
                            workers.attend();
                            return 1;
                        })
                        .parallel()
                        .sum());
        assertEquals(RECORDS, sum);
        assertTrue(scanners.threads.size() > 1 && workers.threads.size() > 1);
    }

    @Test
    void needsNoHelpFromThePool() throws Exception {
        Callable<Long> count = () -> PARSER.elements(XML, "r").parallel().count();
        assertEquals(RECORDS, inPool(1, count));

        ForkJoinPool pool = new ForkJoinPool(2);
        CountDownLatch isBusy = new CountDownLatch(1);
        CountDownLatch done = new CountDownLatch(1);
        try {
            ForkJoinTask<Boolean> other = pool.submit(() -> {
                isBusy.countDown();
                return done.await(60, SECONDS);
            });
            isBusy.await();
            assertEquals(RECORDS, onThreadOf(pool, count));
            done.countDown();
            assertTrue(other.get());
            assertEquals(RECORDS, onThreadOf(pool, () -> {
                pool.shutdown();
                return count.call();
            }));
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void theFirstFailureInTheInputIsThrownThoughALaterOneComesSooner() throws Exception {
        CountDownLatch laterFailed = new CountDownLatch(1);
        RuntimeException first = new IllegalStateException();
        LongAdder before = new LongAdder();
        Consumer<Integer> action = n -> {
            if (n == 3) {
                await(laterFailed);
                throw first;
            } else if (n > 3) {
                laterFailed.countDown();
                throw new IllegalArgumentException();
            }
            before.increment();
        };
        Stream<Integer> numbers = numbers(PARSER.elements(XML, "r").parallel());
        assertSame(first, inPool(3, () -> assertThrows(RuntimeException.class, () -> numbers.forEach(action))));
        assertEquals(3, before.sum());
    }

    @Test
    void aFaultBeyondWhatIsAskedForIsNotThrown() {
        byte[] broken = utf8(TEXT.replace("<r n='2001'>", "<r n='2001'>&"));
        assertEquals(2001, PARSER.elements(broken, "r").parallel().limit(2001).count());
        XmlException expected = assertThrows(
                XmlException.class, () -> PARSER.elements(broken, "r").count());
        XmlException found = assertThrows(
                XmlException.class,
                () -> PARSER.elements(broken, "r").parallel().limit(2002).count());
        assertEquals(expected.getMessage(), found.getMessage());
    }

    @Test
    void anIteratorGoesOnAfterTheFailureOfAnOperation() {
        Iterator<Integer> each = numbers(PARSER.elements(XML, "r").parallel())
                .map(n -> Objects.checkIndex(n % 100, 99) + n / 100 * 100)
                .iterator();
        for (int n = 0; n < RECORDS; n++) {
            if (n % 100 == 99) {
                assertThrows(IndexOutOfBoundsException.class, each::next);
            } else {
                assertEquals(n, each.next());
            }
        }
        assertFalse(each.hasNext());
    }

    @Test
    void readsOnlyAFewBatchesAhead() throws Exception {
        byte[] xml = utf8(document(30_000));
        List<Consumer<Stream<Runnable>>> uses = List.of(
                s -> s.forEachOrdered(Runnable::run),
                s -> s.skip(1).map(check -> check).iterator().forEachRemaining(Runnable::run));
        for (Consumer<Stream<Runnable>> use : uses) {
            ByteArrayInputStream in = new ByteArrayInputStream(xml);
            Stream<Runnable> checks = PARSER.elements(in, "r").parallel().map(record -> () -> {
                long ahead = xml.length - in.available() - record.location().offset();
                assertTrue(ahead < xml.length / 2, () -> ahead + " bytes ahead");
            });
            inPool(2, () -> {
                use.accept(checks);
                return true;
            });
        }
    }

    @Test
    void closingEndsTheWorkAndIsReportedByTheIterator() {
        AtomicInteger running = new AtomicInteger();
        Stream<Integer> numbers = numbers(PARSER.elements(file, "r").parallel()).peek(n -> {
            running.incrementAndGet();
            LockSupport.parkNanos(10_000);
            running.decrementAndGet();
        });
        Iterator<Integer> each = numbers.iterator();
        assertEquals(0, each.next());
        numbers.close();
        assertEquals(0, running.get());
        assertThrows(IllegalStateException.class, each::next);
        assertThrows(IllegalStateException.class, numbers::count);
    }

    @Test
    void anActionMayCloseTheStream() {
        Stream<ElementView> elements = PARSER.elements(file, "r").parallel();
        assertThrows(IllegalStateException.class, () -> elements.forEach(record -> elements.close()));
    }

    @Test
    void anInterruptEndsTheStreamAndStaysSet() {
        for (Stream<ElementView> elements : List.of(PARSER.elements(file, "r"), PARSER.elements(XML, "r"))) {
            assertThrows(
                    UncheckedIOException.class,
                    () -> elements.parallel()
                            .forEachOrdered(record -> Thread.currentThread().interrupt()));
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void leavesNoFileOpen() {
        assumeTrue(Files.isDirectory(Path.of("/proc/self/fd")));
        Supplier<Stream<ElementView>> open = () -> PARSER.elements(file, "r").parallel();
        try (Stream<ElementView> unfinished = open.get()) {
            assertTrue(unfinished.iterator().hasNext());
            assertEquals(1, timesOpen());
        }
        open.get().close();
        open.get().iterator().forEachRemaining(record -> {});
        assertTrue(open.get().findFirst().isPresent());
        assertThrows(ArithmeticException.class, () -> numbers(open.get()).forEach(n -> Math.floorDiv(1, n)));
        try (IntStream numbers = open.get().mapToInt(ParallelStreamTest::number)) {
            assertTrue(numbers.anyMatch(n -> n == 1));
        }
        assertEquals(0, timesOpen());
    }

    private static long timesOpen() {
        return Arrays.stream(new File("/proc/self/fd").listFiles())
                .filter(descriptor -> {
                    try {
                        return Files.readSymbolicLink(descriptor.toPath()).equals(file);
                    } catch (IOException closedMeanwhile) {
                        return false;
                    }
                })
                .count();
    }

    private static String document(int records) {
        StringBuilder xml = new StringBuilder("<d>\n");
        for (int n = 0; n < records; n++) {
            xml.append("<r n='").append(n).append("'><t>").append("é ".repeat(40));
            xml.append(n % 1000 == 999 ? "</t></r><late/>\n" : "</t></r>\n");
        }
        return xml.append("</d>").toString();
    }

    private static Stream<Integer> numbers(Stream<ElementView> elements) {
        return elements.map(ParallelStreamTest::number);
    }

    private static int number(ElementView record) {
        return Integer.parseInt(record.attributeValue(0));
    }

    private static <T> T inPool(int threads, Callable<T> task) throws Exception {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return onThreadOf(pool, task);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Waiting for a {@code ForkJoinTask} could run it on the thread that waits. */
    private static <T> T onThreadOf(ForkJoinPool pool, Callable<T> task) throws Exception {
        FutureTask<T> result = new FutureTask<>(task);
        pool.execute(result);
        return result.get(120, SECONDS);
    }

    private static void await(CountDownLatch latch) {
        try {
            assertTrue(latch.await(60, SECONDS));
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Holds the first thread that comes until a second one has. */
    private static final class Meeting {
        final Set<Thread> threads = ConcurrentHashMap.newKeySet();
        private final CountDownLatch two = new CountDownLatch(2);

        void attend() {
            if (threads.add(Thread.currentThread())) {
                two.countDown();
            }
            await(two);
        }
    }
}
