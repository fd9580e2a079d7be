package org.specshift.task;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** Runs work with a chosen number of threads for {@link Parallel}, whatever the number of cores. */
public final class Workers {
    private Workers() {}

    public static <T> T with(int threads, Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return CompletableFuture.supplyAsync(work, pool).join();
        } finally {
            pool.shutdown();
        }
    }
}
