package org.specshift.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Analysis;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Mark;
import org.specshift.analysis.Review;
import org.specshift.recording.Recording;

/** Edits the session's review, with undo. */
public final class Reviewing {
    private final Session session;
    private final Deque<Review> undone = new ArrayDeque<>();
    private final Deque<Review> done = new ArrayDeque<>();
    private Review review = Review.NONE;

    /** The finding whose comment the last edit was. The keys of one comment are undone together. */
    private @Nullable String commented;

    Reviewing(Session session) {
        this.session = session;
    }

    public Review review() {
        return review;
    }

    public void accept() {
        selectedMark().ifPresent(mark -> commit(mark.with(Mark.Verdict.ACCEPTED)));
    }

    /** Rejecting a point that was added by hand removes it, unless that would lose a comment. */
    public void reject() {
        selectedMark().ifPresent(mark -> {
            if (mark.origin() == null && mark.comment().isEmpty()) {
                commit(review.without(mark.id()), mark);
            } else {
                commit(mark.with(Mark.Verdict.REJECTED));
            }
        });
    }

    /** Takes the whole comment after each key, so that none is ever only on screen. */
    public void comment(String text) {
        selectedMark().filter(mark -> !mark.comment().equals(text)).ifPresent(mark -> {
            boolean continued = mark.id().equals(commented);
            commit(mark.saying(text));
            if (continued) {
                done.pop();
            }
            commented = mark.id();
        });
    }

    public void add(double sample) {
        Analysis analysis = session.analysis.get();
        if (analysis != null) {
            Recording recording = analysis.recording();
            long at = within(recording, sample);
            commit(new Mark(
                    review.unusedId("added-" + recording.inputRow(at)),
                    recording.onsetOf(at),
                    null,
                    Mark.Verdict.NONE,
                    ""));
        }
    }

    /** An episode stays where it is. */
    public void move(double sample) {
        Finding finding = session.selected.get();
        if (finding != null && finding.extent() == null) {
            session.recording()
                    .ifPresent(open ->
                            selectedMark().ifPresent(mark -> commit(mark.movedTo(open.onsetOf(within(open, sample))))));
        }
    }

    public void undo() {
        step(done, undone);
    }

    public void redo() {
        step(undone, done);
    }

    /** Starts from a review that is saved, or empty. */
    void restart(Review first) {
        done.clear();
        undone.clear();
        commented = null;
        review = first;
    }

    private static long within(Recording recording, double sample) {
        return Math.max(1, Math.min(recording.samples() - 1, Math.round(sample)));
    }

    private Optional<Mark> selectedMark() {
        Analysis analysis = session.analysis.get();
        return analysis == null
                ? Optional.empty()
                : Optional.ofNullable(session.selected.get()).map(analysis::markOf);
    }

    private void commit(Mark mark) {
        commit(review.with(mark), mark);
    }

    private void commit(Review edited, Mark touched) {
        if (!edited.equals(review)) {
            done.push(review);
            undone.clear();
            show(edited, touched);
        }
    }

    private void step(Deque<Review> from, Deque<Review> to) {
        if (!from.isEmpty()) {
            Review other = from.pop();
            to.push(review);
            show(
                    other,
                    Stream.concat(other.marks().stream(), review.marks().stream())
                            .filter(mark -> !other.marks().contains(mark)
                                    || !review.marks().contains(mark))
                            .findFirst()
                            .orElse(null));
        }
    }

    private void show(Review other, @Nullable Mark touched) {
        review = other;
        commented = null;
        session.reviewed(touched);
    }
}
