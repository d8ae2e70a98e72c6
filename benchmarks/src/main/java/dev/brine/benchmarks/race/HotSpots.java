package dev.brine.benchmarks.race;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import jdk.jfr.consumer.RecordedEvent;
import jdk.jfr.consumer.RecordedFrame;
import jdk.jfr.consumer.RecordingFile;

/** Lists where the execution samples of flight recordings fell. */
public final class HotSpots {
    private static final int ROWS = 25;

    private HotSpots() {}

    /** The hottest methods and lines of all recordings below a folder. */
    public static String in(Path folder) throws IOException {
        List<RecordedFrame> frames = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(f -> f.toString().endsWith(".jfr")).toList()) {
                for (RecordedEvent event : RecordingFile.readAllEvents(file)) {
                    if (event.getEventType().getName().equals("jdk.ExecutionSample")) {
                        frames.add(event.getStackTrace().getFrames().get(0));
                    }
                }
            }
        }
        return "Hottest methods\n" + hottest(frames, HotSpots::method) + "\nHottest lines\n"
                + hottest(frames, frame -> method(frame) + ":" + frame.getLineNumber());
    }

    private static String method(RecordedFrame frame) {
        return frame.getMethod().getType().getName() + "." + frame.getMethod().getName();
    }

    private static String hottest(List<RecordedFrame> frames, Function<RecordedFrame, String> place) {
        return frames.stream().collect(groupingBy(place, counting())).entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .limit(ROWS)
                .map(hits -> String.format(
                        Locale.ROOT, "%5.1f%%  %s\n", 100.0 * hits.getValue() / frames.size(), hits.getKey()))
                .collect(joining());
    }
}
