package org.specshift.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Finding;
import org.specshift.analysis.Mark;
import org.specshift.analysis.Review;

/** Edits the session's review, with undo. */
public final class Reviewing {
    private final Session session;
    private final Deque<Review> undone = new ArrayDeque<>();
    private final Deque<Review> done = new ArrayDeque<>();

    private Review review = Review.NONE;
    private Review saved = Review.NONE;

    Reviewing(Session session) {
        this.session = session;
    }

    public Review review() {
        return review;
    }

    public boolean isSaved() {
        return review.equals(saved);
    }

    public void savedAs(Review written) {
        saved = written;
    }

    /** Changes the selected point's mark. */
    public void edit(UnaryOperator<Mark> change) {
        Finding finding = session.selected.get();
        if (finding != null && finding.extent() == null) {
            commit(finding.mark(), change.apply(finding.markOrBlank()));
        }
    }

    /** Rejecting a point that was added by hand removes it. */
    public void reject() {
        Mark mark =
                Optional.ofNullable(session.selected.get()).map(Finding::mark).orElse(null);
        if (mark != null && (mark.found() == null || mark.status() == Mark.Status.SAVED)) {
            commit(mark, null);
        } else {
            edit(old -> old.with(Mark.Status.REJECTED));
        }
    }

    public void add(double sample) {
        row(sample).ifPresent(row -> commit(null, new Mark(row, null, Mark.Status.ADDED, "")));
    }

    public void move(double sample) {
        row(sample).ifPresent(row -> edit(mark -> mark.movedTo(row)));
    }

    public void undo() {
        step(done, undone);
    }

    public void redo() {
        step(undone, done);
    }

    /** Starts from a review that is saved, or empty. */
    public void restart(Review first) {
        done.clear();
        undone.clear();
        saved = first;
        show(first, Session::leads);
    }

    private Optional<Long> row(double sample) {
        return session.recording()
                .filter(open -> session.analysis.get() != null)
                .map(open -> open.inputRow(Math.max(1, Math.min(open.samples() - 1, Math.round(sample)))));
    }

    private void commit(@Nullable Mark old, @Nullable Mark fresh) {
        done.push(review);
        undone.clear();
        show(review.replacing(old, fresh), finding -> fresh != null && fresh.equals(finding.mark()));
    }

    private void step(Deque<Review> from, Deque<Review> to) {
        if (!from.isEmpty()) {
            to.push(review);
            show(from.pop(), finding -> false);
        }
    }

    private void show(Review other, Predicate<Finding> toSelect) {
        review = other;
        session.layOver(session.analysis.get(), toSelect);
    }
}
