package org.specshift.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Loops on all cores, or on the threads of the caller's own {@link ForkJoinPool}.
 * Results come in index order, so they do not depend on the number of threads.
 */
public final class Parallel {
    private Parallel() {}

    public static void forEach(int count, String stage, Progress progress, IntConsumer body) {
        forEach(count, stage, progress, () -> body, IntConsumer::accept);
    }

    /** Each thread makes one workspace, and has it for all of its turns. */
    public static <W> void forEach(
            int count, String stage, Progress progress, Supplier<W> workspace, ObjIntConsumer<W> body) {
        AtomicInteger next = new AtomicInteger();
        AtomicInteger done = new AtomicInteger();
        // Kept by hand: a parallel stream may rethrow a copy with another message, and runs on after a failure.
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        IntStream.range(0, Math.min(count, workers())).parallel().forEach(thread -> {
            try {
                W own = null;
                for (int index = next.getAndIncrement();
                        index < count && failure.get() == null;
                        index = next.getAndIncrement()) {
                    progress.checkCancelled();
                    own = own == null ? workspace.get() : own;
                    body.accept(own, index);
                    progress.update(stage, done.incrementAndGet() / (double) count);
                }
            } catch (RuntimeException | OutOfMemoryError e) {
                failure.compareAndSet(null, e);
            }
        });
        Throwable first = failure.get();
        if (first instanceof RuntimeException fault) {
            throw fault;
        }
        if (first instanceof OutOfMemoryError shortage) {
            throw shortage;
        }
    }

    public static <T> List<T> map(int count, String stage, Progress progress, IntFunction<T> body) {
        return map(count, stage, progress, () -> body, IntFunction::apply);
    }

    public static <W, T> List<T> map(
            int count, String stage, Progress progress, Supplier<W> workspace, BiFunction<W, Integer, T> body) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, stage, progress, workspace, (own, index) -> results.set(index, body.apply(own, index)));
        return results;
    }

    /** The common pool is one thread short of the cores, since the caller works too. */
    private static int workers() {
        ForkJoinPool pool = ForkJoinTask.getPool();
        return pool == null || pool.equals(ForkJoinPool.commonPool())
                ? Runtime.getRuntime().availableProcessors()
                : pool.getParallelism();
    }
}
