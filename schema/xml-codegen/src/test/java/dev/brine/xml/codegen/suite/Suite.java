package dev.brine.xml.codegen.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Takes sets through generation, compilation and the round trip. Small sets share a run of javac. */
public final class Suite {
    private static final int BATCH_CHARACTERS = 2_000_000;

    private final Binding binding;
    private final @Nullable Path kept;
    private final Consumer<Outcome> listener;

    /** The sets that wait for javac, by their package. */
    private final Map<String, Generated> batch = new LinkedHashMap<>();

    /** How one set fared. Each failure starts with the step or the instance at fault. */
    public record Outcome(SchemaSet set, boolean compiles, int returned, List<String> failures) {}

    private record Generated(SchemaSet set, Map<String, String> sources) {}

    /** If {@code kept} is a folder, it gets each set's source and written documents. */
    public Suite(Binding binding, @Nullable Path kept, Consumer<Outcome> listener) {
        this.binding = binding;
        this.kept = kept;
        this.listener = listener;
    }

    public void run(List<SchemaSet> sets) throws IOException {
        long characters = 0;
        for (int i = 0; i < sets.size(); i++) {
            SchemaSet set = sets.get(i);
            String basePackage = "set" + i;
            Map<String, String> sources;
            try {
                sources = binding.generate(set, basePackage);
            } catch (Exception | AssertionError | StackOverflowError e) {
                fail(set, false, "generate: " + describe(e));
                continue;
            }
            batch.put(basePackage, new Generated(set, sources));
            for (Map.Entry<String, String> source : sources.entrySet()) {
                keep(set, source.getKey(), source.getValue().getBytes(UTF_8));
                characters += source.getValue().length();
            }
            if (characters > BATCH_CHARACTERS) {
                finishBatch();
                characters = 0;
            }
        }
        finishBatch();
    }

    /** An error keeps javac from writing any class, so the other sets are compiled again. */
    private void finishBatch() {
        while (!batch.isEmpty()) {
            Map<String, String> sources = new HashMap<>();
            Map<String, String> owners = new HashMap<>();
            batch.forEach((basePackage, generated) -> {
                sources.putAll(generated.sources());
                generated.sources().keySet().forEach(path -> owners.put(path, basePackage));
            });
            Compilation compilation = Compilation.of(sources, binding.libraries());
            int before = batch.size();
            for (Compilation.Complaint complaint : compilation.complaints()) {
                if (complaint.isError() || binding.isHeldStrictly()) {
                    Generated culprit = batch.remove(owners.get(complaint.path()));
                    if (culprit != null) {
                        fail(culprit.set(), false, "compile: " + complaint.message());
                    } else if (batch.size() == before) {
                        throw new IllegalStateException("javac complains of no set: " + complaint.message());
                    }
                }
            }
            if (compilation.complaints().stream().noneMatch(Compilation.Complaint::isError)) {
                ClassLoader loader = compilation.loader();
                batch.forEach((basePackage, generated) -> roundTrip(generated.set(), loader, basePackage));
                batch.clear();
            }
        }
    }

    private void roundTrip(SchemaSet set, ClassLoader loader, String basePackage) {
        Binding.Binder binder;
        Judge judge;
        try {
            binder = binding.load(loader, basePackage);
            judge = new Judge(set.schemas(), set.catalogs(), binding.isHeldStrictly());
        } catch (Exception | LinkageError e) {
            fail(set, true, "load: " + describe(e));
            return;
        }
        List<String> failures = new ArrayList<>();
        for (Path instance : set.instances()) {
            fault(set, instance, binder, judge).ifPresent(fault -> failures.add(instance.getFileName() + ": " + fault));
        }
        listener.accept(new Outcome(set, true, set.instances().size() - failures.size(), failures));
    }

    private Optional<String> fault(SchemaSet set, Path instance, Binding.Binder binder, Judge judge) {
        try {
            byte[] original = Files.readAllBytes(instance);
            byte[] copy = binder.copy(original);
            keep(set, "written/" + instance.getFileName(), copy);
            Optional<String> fault = judge.fault(original, copy);
            return fault.isPresent() || binder.readsAlike(original, copy)
                    ? fault
                    : Optional.of("the copy reads as another value");
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            return Optional.of(describe(e));
        }
    }

    private void fail(SchemaSet set, boolean compiles, String failure) {
        listener.accept(new Outcome(set, compiles, 0, List.of(failure)));
    }

    private void keep(SchemaSet set, String path, byte[] bytes) throws IOException {
        if (kept != null) {
            Path file = kept.resolve(set.name()).resolve(path);
            Files.createDirectories(file.getParent());
            Files.write(file, bytes);
        }
    }

    /** The innermost cause, and for one of the JDK's own exceptions the place where it arose. */
    private static String describe(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null && !cause.getClass().getName().startsWith("dev.brine.")) {
            cause = cause.getCause();
        }
        String text = cause.getClass().getSimpleName() + ": " + cause.getMessage();
        for (StackTraceElement frame : cause.getStackTrace()) {
            if (frame.getModuleName() == null && cause.getClass().getName().startsWith("java.")) {
                return text + " at " + frame.getFileName() + ":" + frame.getLineNumber();
            }
        }
        return text;
    }
}
