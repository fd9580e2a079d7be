package org.specshift.detect.auto.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.auto.features.Features;
import org.specshift.detect.auto.score.SplitScorer;
import org.specshift.detect.auto.tuning.Constant;
import org.specshift.detect.auto.tuning.Tuning;
import org.specshift.task.Progress;

/**
 * The steps in a recording's lines. A resonance's amplitude wanders like a random walk, so unlike means on two sides
 * prove nothing. The test is of one move against the moves on its quieter side: Student's t, which only grows with the
 * rhythm's strength.
 */
public final class Steps {
    private final NavigableMap<Integer, Step> byFrame = new TreeMap<>();
    private final int shortest;

    /** Keeps the steps with the least evidence or more, strongest first, that leave segments of the shortest length. */
    public Steps(Features features, int shortest, double least, Progress progress) {
        this.shortest = shortest;
        Tuning tuning = features.tuning();
        List<Line> lines = Line.of(features, progress);
        List<Step> all = lines.stream()
                .flatMap(line -> within(line, Math.log(lines.size()), least, tuning).stream())
                .sorted(Comparator.comparingDouble(Step::evidence).reversed())
                .toList();
        int apart = Math.max(shortest, tuning.whole(Constant.STEP_FRAMES));
        for (Step step : all) {
            int frame = step.frame();
            if (Math.min(frame, features.frames() - frame) >= shortest
                    && byFrame.subMap(frame - apart, false, frame + apart, false)
                            .isEmpty()) {
                List<Integer> channels = all.stream()
                        .filter(other -> Math.abs(other.frame() - frame) <= 1)
                        .flatMap(other -> other.channels().stream())
                        .distinct()
                        .limit(tuning.whole(Constant.DESCRIBED_CHANNELS))
                        .toList();
                byFrame.put(frame, new Step(frame, step.bin(), step.size(), step.evidence(), channels));
            }
        }
    }

    /** The step at a frame or beside it, since the frame that straddles a step can fall to either side. */
    public @Nullable Step near(int frame) {
        Map.Entry<Integer, Step> next = byFrame.ceilingEntry(frame - 1);
        return next != null && next.getKey() <= frame + 1 ? next.getValue() : null;
    }

    /** A scorer that gives a step's evidence at its frame, where that is the greater. */
    public SplitScorer joinedTo(SplitScorer scorer) {
        return byFrame.isEmpty()
                ? scorer
                : (from, split, to) -> {
                    Step step = byFrame.get(split);
                    return Math.max(
                            scorer.evidence(from, split, to),
                            step == null ? Double.NEGATIVE_INFINITY : step.evidence());
                };
    }

    /** Bounds with the steps among them, in place of any that are too close to one. */
    public int[] addedTo(int[] bounds) {
        return IntStream.concat(
                        Arrays.stream(bounds)
                                .filter(bound -> byFrame.subMap(bound - shortest, false, bound + shortest, false)
                                        .isEmpty()),
                        byFrame.keySet().stream().mapToInt(Integer::intValue))
                .sorted()
                .toArray();
    }

    /** Tries each frame as the one that straddles a step, with the quieter side before it and after it. */
    private static List<Step> within(Line line, double penalty, double least, Tuning tuning) {
        float[] amplitudes = line.amplitudes();
        int span = tuning.whole(Constant.STEP_FRAMES);
        List<Step> steps = new ArrayList<>();
        for (int at = span; at < amplitudes.length - span; at++) {
            for (int toLoud = -1; toLoud <= 1; toLoud += 2) {
                double loud = Double.POSITIVE_INFINITY;
                for (int i = 1; i <= span; i++) {
                    loud = Math.min(loud, amplitudes[at + i * toLoud]);
                }
                double quiet = Math.max(amplitudes[at - toLoud], amplitudes[at - 2 * toLoud]);
                if (loud > tuning.get(Constant.LEAST_STEP) * quiet) {
                    Test test = test(amplitudes, at, toLoud, loud - quiet, tuning);
                    boolean isNew = (amplitudes[at] > (loud + quiet) / 2) == (toLoud > 0);
                    if (test.evidence - penalty >= least) {
                        steps.add(new Step(
                                isNew ? at : at + 1,
                                line.bin(),
                                test.size,
                                test.evidence - penalty,
                                List.of(line.channel())));
                    }
                }
            }
        }
        return steps;
    }

    private record Test(double size, double evidence) {}

    /**
     * Either side may hold another step, so they are taken at each length in turn, and the best counts. A pure rhythm
     * moves as little on its louder side, which then helps out a short quieter one.
     */
    private static Test test(float[] amplitudes, int at, int toLoud, double gap, Tuning tuning) {
        Test quiet = test(amplitudes, at, new int[] {-toLoud}, gap, tuning);
        Test both = test(amplitudes, at, new int[] {-toLoud, toLoud}, gap, tuning);
        return both.evidence > quiet.evidence ? both : quiet;
    }

    private static Test test(float[] amplitudes, int at, int[] sides, double gap, Tuning tuning) {
        Test best = new Test(0, Double.NEGATIVE_INFINITY);
        // The floor keeps the evidence finite for a computed sine, whose amplitude does not move at all.
        double squares = 1e-12 * gap * gap;
        int moves = 0;
        for (int reach = 2; reach <= tuning.whole(Constant.STEADY_FRAMES); reach++) {
            for (int side : sides) {
                int far = at + side * reach;
                if (far >= 0 && far < amplitudes.length) {
                    double move = amplitudes[far] - amplitudes[far - side];
                    squares += move * move;
                    moves++;
                }
            }
            // The gap spans two moves. This bounds -ln p of Student's t from below.
            double ratio = gap * gap / (2 * squares);
            double evidence = moves / 2.0 * Math.log1p(ratio) - tuning.get(Constant.STEP_PENALTY);
            if (evidence > best.evidence) {
                best = new Test(Math.sqrt(ratio * moves), evidence);
            }
        }
        return best;
    }
}
