package org.specshift.task;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Loops on all cores. Results come in index order, so they do not depend on the number of threads. */
public final class Parallel {
    private Parallel() {}

    public static void forEach(int count, String stage, Progress progress, IntConsumer body) {
        AtomicInteger done = new AtomicInteger();
        // Kept by hand: a parallel stream may rethrow a copy with another message, and runs on after a failure.
        AtomicReference<@Nullable RuntimeException> failure = new AtomicReference<>();
        IntStream.range(0, count).parallel().forEach(index -> {
            if (failure.get() != null) {
                return;
            }
            try {
                progress.checkCancelled();
                body.accept(index);
                progress.update(stage, done.incrementAndGet() / (double) count);
            } catch (RuntimeException e) {
                failure.compareAndSet(null, e);
            }
        });
        RuntimeException first = failure.get();
        if (first != null) {
            throw first;
        }
    }

    public static <T> List<T> map(int count, String stage, Progress progress, IntFunction<T> body) {
        List<T> results = new ArrayList<>(Collections.nCopies(count, null));
        forEach(count, stage, progress, index -> results.set(index, body.apply(index)));
        return results;
    }
}
