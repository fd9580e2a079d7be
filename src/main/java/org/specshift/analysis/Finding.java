package org.specshift.analysis;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Artefact;
import org.specshift.detect.Change;
import org.specshift.detect.ChangePoint;
import org.specshift.domain.Quantity;
import org.specshift.recording.NearestEvent;
import org.specshift.recording.Position;
import org.specshift.recording.Recording;

/**
 * A change, as the user sees it.
 *
 * @param id made from the row where it was found or added, so that it lasts through every edit
 * @param rank 1 for the strongest; 0 for one that stands only on a reviewer's word
 * @param detail null for methods that give only a place
 */
public record Finding(
        String id,
        Position position,
        int rank, double score, ChangePoint.Prominence prominence, @Nullable Detail detail,
        @Nullable Mark mark,
        @Nullable NearestEvent event) {

    /**
     * How sure a finding is, and what happened there.
     *
     * @param low the start of the 95% interval, which high ends
     * @param level the smallest false-alarm level at which it is found
     */
    public record Detail(Position low, Position high, double level, Change change, List<Measure> measures) {
        static Detail of(ChangePoint.Detail found, Recording recording) {
            return new Detail(
                    Position.of(recording, found.low()),
                    Position.of(recording, found.high()),
                    found.level(),
                    found.change(),
                    Measure.of(found.change(), recording));
        }
    }

    public List<Measure> measures() {
        return detail == null ? List.of() : detail.measures;
    }

    public Optional<Measure> measure(Quantity quantity) {
        return measures().stream()
                .filter(measure -> measure.quantity() == quantity)
                .findFirst();
    }

    public boolean isMain() { return prominence.main(); }

public @Nullable Artefact artefact() { return prominence.artefact(); }

public boolean isRejected() {
        return mark != null && mark.status() == Mark.Status.REJECTED;
    }

    /** Its mark, or a blank one for it. */
    public Mark markOrBlank() {
        return Objects.requireNonNullElse(mark, new Mark(position.row(), position.row(), Mark.Status.NOTED, ""));
    }
}
