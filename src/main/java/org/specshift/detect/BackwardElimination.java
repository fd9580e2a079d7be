package org.specshift.detect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.specshift.task.Progress;

/**
 * Removes the weakest of a sequence of points, again and again. Of equally weak points the earliest goes first.
 *
 * @param strength of the point at an index among those that are left
 * @param reach how many points on either side of a removed one may change in strength
 */
public record BackwardElimination(IntToDoubleFunction strength, int reach) {
    /** Takes a point out of the caller's sequence, so that the later ones move down by one. */
    @FunctionalInterface
    public interface Removal {
        void remove(int index, double strength);
    }

    /** Starts with so many points, and goes on while there are any and the weakest is too weak. */
    public void run(int points, DoublePredicate tooWeak, Removal removal, Progress progress) {
        List<Double> strengths = new ArrayList<>(
                IntStream.range(0, points).mapToDouble(strength).boxed().toList());
        while (!strengths.isEmpty()) {
            progress.checkCancelled();
            int weakest = strengths.indexOf(Collections.min(strengths));
            if (!tooWeak.test(strengths.get(weakest))) {
                return;
            }
            removal.remove(weakest, strengths.remove(weakest));
            for (int i = Math.max(0, weakest - reach); i < Math.min(strengths.size(), weakest + reach); i++) {
                strengths.set(i, strength.applyAsDouble(i));
            }
        }
    }
}
