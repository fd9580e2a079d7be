package org.specshift.detect.level;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds one series' breaks: proposes many, then drops the weakest until all stand, moving each to its best place. */
final class BreakSearch {
    /** The shortest interval that is scanned: room for a few levels. */
    private static final int SHORTEST_INTERVAL = 16;

    /** A long series is scanned no finer than this share of it, which bounds the work. */
    private static final int FINEST_SHARE = 1024;

    /** A gain in deviance well below any that passes, so that nothing is lost by proposing no less. */
    private static final double WORTH_PROPOSING = 12;

    /** A proposal needs only a rough place, so its interval is averaged down to this many blocks. */
    private static final int PROPOSAL_BLOCKS = 48;

    /**
     * Among k breaks, one stays with this many times ln k less sureness. Once is what {@link #inCompany} grants. Twice keeps
     * those that just fail as bounds, since a neighbour weighed across them would fail too, and then the next.
     */
    private static final double COMPANY = 2;

    /** It nearly always settles in two. */
    private static final int MOST_ROUNDS = 4;

    /** The breaks that stand, in order, and those that fell in the last round. */
    record Result(List<Break> standing, List<Break> fallen) {}

    private record Proposal(int from, int at, int to, double gain) {}

    private final Series series;
    private final int shortest;
    private final double needed;

    /** With the series' two ends. */
    private final TreeSet<Integer> bounds = new TreeSet<>();

    private BreakSearch(Series series, int shortest, double needed) {
        this.series = series;
        this.shortest = shortest;
        this.needed = needed;
        bounds.addAll(List.of(0, series.length()));
    }

    /** Takes the shortest segment, and the sureness that a break needs to stand. */
    static Result of(Series series, int shortest, double needed) {
        return series.length() < 2 * shortest
                ? new Result(List.of(), List.of())
                : new BreakSearch(series, shortest, needed).run();
    }

    private Result run() {
        seeded().forEach(this::accept);

        List<Break> fallen = List.of();
        List<Integer> previous = List.of();
        for (int round = 0; round < MOST_ROUNDS && !previous.equals(List.copyOf(bounds)); round++) {
            previous = List.copyOf(bounds);
            relocate();
            // A weak break may have fallen only because chance ones crowded it.
            List<Integer> edges = List.copyOf(bounds);
            IntStream.range(1, edges.size())
                    .mapToObj(i -> propose(edges.get(i - 1), edges.get(i)))
                    .flatMap(Optional::stream)
                    .forEach(this::accept);
            fallen = prune();
        }
        return new Result(inCompany(inner().stream().map(this::weigh).toList()), fallen);
    }

    /** From half-overlapping intervals of every length (Kovács et al. 2023), the best first. */
    private List<Proposal> seeded() {
        List<Proposal> proposals = new ArrayList<>();
        int length = series.length();
        for (int parts = 1; parts <= FINEST_SHARE && (parts == 1 || length / parts >= SHORTEST_INTERVAL); parts *= 2) {
            for (long half = 0; half + 2 <= 2L * parts; half++) {
                propose((int) (half * length / (2L * parts)), (int) ((half + 2) * length / (2L * parts)))
                        .filter(proposal -> proposal.gain >= WORTH_PROPOSING)
                        .ifPresent(proposals::add);
            }
        }
        proposals.sort(Comparator.comparingDouble(Proposal::gain).reversed());
        return proposals;
    }

    private Optional<Proposal> propose(int from, int to) {
        int width = (to - from - 1) / PROPOSAL_BLOCKS + 1;
        int count = (to - from) / width;
        int margin = Math.max(2, (shortest - 1) / width + 1);
        if (count < 2 * margin) {
            return Optional.empty();
        }
        Blocks blocks = series.blocks(from, width, count);
        Placement white = Placement.of(blocks, Memory.NONE, margin);
        Placement walk = Placement.of(blocks, Memory.RANDOM_WALK, margin);
        Placement better = white.least() <= walk.least() ? white : walk;
        return Optional.of(new Proposal(
                from, from + better.best() * width, to, Math.min(white.unbroken(), walk.unbroken()) - better.least()));
    }

    private void accept(Proposal proposal) {
        if (after(proposal.from) >= proposal.to) {
            int at = Placement.near(proposal.at, series, proposal.from, proposal.to, shortest)
                    .best();
            bounds.add(at);
            // The other edge of a brief excursion may lie in no interval of its own.
            Stream.of(propose(proposal.from, at), propose(at, proposal.to))
                    .flatMap(Optional::stream)
                    .filter(part -> part.gain >= WORTH_PROPOSING)
                    .forEach(this::accept);
        }
    }

    private void relocate() {
        for (int at : inner()) {
            bounds.remove(at);
            bounds.add(
                    Placement.near(at, series, before(at), after(at), shortest).best());
        }
    }

    private List<Break> prune() {
        PriorityQueue<Break> weakest = new PriorityQueue<>(Comparator.comparingDouble(Break::sureness));
        inner().forEach(at -> weakest.add(weigh(at)));
        List<Break> fallen = new ArrayList<>();
        while (!weakest.isEmpty()
                && weakest.peek().sureness() + COMPANY * Math.log(Math.max(1, bounds.size() - 2)) < needed) {
            Break next = weakest.remove();
            if (bounds.contains(next.at()) && before(next.at()) == next.from() && after(next.at()) == next.to()) {
                bounds.remove(next.at());
                fallen.add(next);
                IntStream.of(next.from(), next.to())
                        .filter(at -> at > 0 && at < series.length())
                        .forEach(at -> weakest.add(weigh(at)));
            }
        }
        return fallen;
    }

    /**
     * Benjamini and Hochberg's rule: the k-th surest break is charged for a k-th of the tests. Where nothing changes, the
     * chance of any point stays the same.
     */
    private static List<Break> inCompany(List<Break> breaks) {
        List<Break> weakestFirst = breaks.stream()
                .sorted(Comparator.comparingDouble(Break::sureness))
                .toList();
        List<Break> eased = new ArrayList<>();
        double sureness = Double.NEGATIVE_INFINITY;
        for (Break each : weakestFirst) {
            sureness = Math.max(sureness, each.sureness() + Math.log(breaks.size() - eased.size()));
            eased.add(new Break(
                    each.from(), each.at(), each.to(), each.shape(), each.evidence(), each.evidence() - sureness));
        }
        eased.sort(Comparator.comparingInt(Break::at));
        return eased;
    }

    private Break weigh(int at) {
        return Break.weigh(series, before(at), at, after(at));
    }

    private List<Integer> inner() {
        return List.copyOf(bounds.subSet(1, series.length()));
    }

    private int before(int at) {
        return Objects.requireNonNull(bounds.lower(at));
    }

    private int after(int at) {
        return Objects.requireNonNull(bounds.higher(at));
    }
}
