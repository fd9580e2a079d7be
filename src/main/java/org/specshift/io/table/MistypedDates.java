package org.specshift.io.table;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.specshift.signal.Robust;

/** Finds single dates that lie far from their place in a column that is otherwise in order. */
final class MistypedDates {
    /** With fewer of its steps going one way, a column has no order to break. */
    private static final double IN_ORDER = 0.9;

    /** In usual steps. Rows that were only swapped lie nearer than this, and are sorted. */
    private static final int FAR_STEPS = 10;

    /** Rows within a day may still have a long weekend between them. */
    private static final Duration LEAST_FAR = Duration.ofDays(7);

    private MistypedDates() {}

    /** Their places in the list, in order. */
    static List<Integer> in(List<LocalDateTime> dates) {
        double[] times = dates.stream()
                .mapToDouble(date -> (double) date.toEpochSecond(ZoneOffset.UTC))
                .toArray();
        double[] steps = Arrays.stream(Movement.moves(times, 1))
                .filter(step -> step != 0)
                .toArray();
        if (steps.length < 2) {
            return List.of();
        }
        double usual = Robust.median(steps);
        if ((double) Arrays.stream(steps).filter(step -> step * usual > 0).count() < IN_ORDER * steps.length) {
            return List.of();
        }
        double far = Math.max(FAR_STEPS * Math.abs(usual), (double) LEAST_FAR.toSeconds());
        double[] rising =
                Arrays.stream(times).map(time -> time * Math.signum(usual)).toArray();
        return IntStream.range(0, rising.length)
                .filter(row -> isFar(rising, row, far))
                .boxed()
                .toList();
    }

    /** A row at an end has one neighbour, and may have been added late, so it must lie beyond the other end. */
    private static boolean isFar(double[] rising, int row, double far) {
        int last = rising.length - 1;
        if (row == 0 || row == last) {
            DoubleSummaryStatistics inner = Arrays.stream(rising, 1, last).summaryStatistics();
            return row == 0 ? rising[row] > inner.getMax() + far : rising[row] < inner.getMin() - far;
        }
        double before = rising[row - 1];
        double after = rising[row + 1];
        return before <= after && after - before <= far && (rising[row] < before - far || rising[row] > after + far);
    }
}
