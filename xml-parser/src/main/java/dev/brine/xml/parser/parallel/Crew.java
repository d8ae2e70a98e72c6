package dev.brine.xml.parser.parallel;

import dev.brine.xml.parser.lex.Rethrow;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.RejectedExecutionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs the jobs of one stream, on the thread that runs the stream and on helpers from its pool. A helper never waits, and
 * leaves when there is no job. The stream's thread waits only for a job that a helper has begun, so the stream gets on
 * even if the pool never lends a thread.
 */
public final class Crew {
    /** The heap that each thread needs at least. A smaller one gets fewer threads. */
    private static final int HEAP_PER_THREAD = 8 << 20;

    private final ForkJoinPool pool;
    private final int threads;
    private final long mostBytes;

    // All guarded by this object's lock.
    private final Deque<Job<?>> waiting = new ArrayDeque<>();
    private final Set<Thread> busyHelpers = new HashSet<>();
    private int helpers;

    private volatile boolean isStopped;

    /** How much input lies behind the batches whose results have been handed on. Only the stream's thread uses it. */
    long bytesDelivered;

    /** Work that is done once, by whichever thread comes first. */
    public static final class Job<T> {
        private @Nullable Supplier<T> work;
        private @Nullable T result;
        private @Nullable Throwable failure;
        private boolean isDone;

        private Job(Supplier<T> work) {
            this.work = work;
        }
    }

    /** Takes the pool of the current thread or else the common one, as any parallel stream does. */
    Crew() {
        ForkJoinPool own = ForkJoinTask.getPool();
        long heap = Runtime.getRuntime().maxMemory();
        int offered = own == null ? ForkJoinPool.getCommonPoolParallelism() + 1 : own.getParallelism();
        pool = own == null ? ForkJoinPool.commonPool() : own;
        threads = (int) Math.max(1, Math.min(offered, heap / HEAP_PER_THREAD));
        // Offsets and values take several times as much as their input.
        mostBytes = Math.min(heap / 32, (long) threads << 24);
    }

    /** Returns how many jobs of one kind should be in flight. */
    public int window() {
        return 2 * threads;
    }

    /** Returns how much input the jobs of one kind may hold. */
    public long mostBytes() {
        return mostBytes;
    }

    public <T> Job<T> submit(Supplier<T> work) {
        Job<T> job = new Job<>(work);
        synchronized (this) {
            requireRunning();
            waiting.add(job);
            if (helpers >= threads - 1) {
                return job;
            }
            helpers++;
        }
        try {
            pool.execute(this::help);
        } catch (RejectedExecutionException poolIsShutDown) {
            // The stream's own thread does the job.
        }
        return job;
    }

    public synchronized void cancel(Job<?> job) {
        waiting.remove(job);
    }

    /** Returns the result of a job. Until there is one, it does that job or any other. */
    public <T> T await(Job<T> job) {
        for (Job<?> next; (next = nextBefore(job)) != null; ) {
            run(next);
        }
        if (job.failure != null) {
            throw Rethrow.unchanged(job.failure);
        }
        return Objects.requireNonNull(job.result);
    }

    void requireRunning() {
        if (isStopped) {
            throw new IllegalStateException("the reader is closed");
        }
    }

    /** Drops the jobs that wait, and lets those that run come to an end, so that none of the user's code runs later. */
    synchronized void stop() {
        isStopped = true;
        waiting.clear();
        notifyAll();
        try {
            // Helpers that closed the stream would wait for each other.
            while (!busyHelpers.isEmpty() && !busyHelpers.contains(Thread.currentThread())) {
                wait();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Returns a job for the stream's thread, or null once {@code awaited} is done. */
    private synchronized @Nullable Job<?> nextBefore(Job<?> awaited) {
        while (!Thread.currentThread().isInterrupted()) {
            requireRunning();
            if (awaited.isDone) {
                return null;
            } else if (!waiting.isEmpty()) {
                return waiting.remove(awaited) ? awaited : waiting.remove();
            }
            try {
                wait();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
        throw new UncheckedIOException(new InterruptedIOException("the thread that runs the stream was interrupted"));
    }

    private void help() {
        for (Job<?> job; (job = nextForHelper()) != null; ) {
            run(job);
        }
    }

    private synchronized @Nullable Job<?> nextForHelper() {
        Job<?> job = waiting.poll();
        if (job != null) {
            busyHelpers.add(Thread.currentThread());
        } else {
            busyHelpers.remove(Thread.currentThread());
            helpers--;
            notifyAll();
        }
        return job;
    }

    private <T> void run(Job<T> job) {
        try {
            job.result = Objects.requireNonNull(job.work).get();
        } catch (Throwable e) {
            job.failure = e;
        }
        job.work = null;
        synchronized (this) {
            job.isDone = true;
            notifyAll();
        }
    }
}
