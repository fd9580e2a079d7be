package org.specshift.task;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 7})
    void aPoolSetsTheNumberOfWorkersAndResultsKeepTheirOrder(int threads) {
        CountDownLatch started = new CountDownLatch(threads);
        Set<Thread> workers = ConcurrentHashMap.newKeySet();

        List<Integer> results = Workers.with(
                threads,
                () -> Parallel.map(100, "Counting", Progress.NONE, index -> {
                    if (workers.add(Thread.currentThread())) {
                        meet(started);
                    }
                    return index;
                }));

        assertThat(workers).hasSize(threads);
        assertThat(results).isEqualTo(IntStream.range(0, 100).boxed().toList());
    }

    /** Holds a worker until all have begun, so that none can do the others' share. */
    private static void meet(CountDownLatch started) {
        started.countDown();
        try {
            if (!started.await(1, TimeUnit.MINUTES)) {
                throw new IllegalStateException("Too few workers began.");
            }
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
