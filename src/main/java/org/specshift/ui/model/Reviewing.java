package org.specshift.ui.model;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.specshift.analysis.Review;
import org.specshift.detect.ChangePoint;
import org.specshift.detect.Mark;

/** Edits the session's review, with undo. */
public final class Reviewing {
    private final Session session;
    private final Deque<Review> undone = new ArrayDeque<>();
    private final Deque<Review> done = new ArrayDeque<>();

    Reviewing(Session session) {
        this.session = session;
    }

    /** Changes the selected point's mark. */
    public void edit(UnaryOperator<Mark> change) {
        ChangePoint point = session.selected.get();
        if (point != null) {
            session.recording().ifPresent(open -> commit(point.mark(), change.apply(Review.markOf(point, open))));
        }
    }

    /** Rejecting a point that was added by hand removes it. */
    public void reject() {
        Mark mark = Optional.ofNullable(session.selected.get())
                .map(ChangePoint::mark)
                .orElse(null);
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
    public void restart(Review review) {
        done.clear();
        undone.clear();
        session.savedReview.set(review);
        session.review.set(review);
    }

    private Optional<Long> row(double sample) {
        return session.recording()
                .filter(open -> session.found.get() != null)
                .map(open -> open.inputRow(Math.max(1, Math.min(open.samples() - 1, Math.round(sample)))));
    }

    private void commit(@Nullable Mark old, @Nullable Mark fresh) {
        done.push(session.review.get());
        undone.clear();
        session.review.set(session.review.get().replacing(old, fresh));
        Optional.ofNullable(session.detection.get()).stream()
                .flatMap(result -> result.points().stream())
                .filter(point -> fresh != null && fresh.equals(point.mark()))
                .forEach(session.selected::set);
    }

    private void step(Deque<Review> from, Deque<Review> to) {
        if (!from.isEmpty()) {
            to.push(session.review.get());
            session.review.set(from.pop());
        }
    }
}
