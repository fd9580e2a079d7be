package org.specshift.signal.prepare;

import java.util.List;
import java.util.stream.IntStream;
import org.specshift.domain.Domain;
import org.specshift.recording.Channel;
import org.specshift.recording.Role;
import org.specshift.recording.Source;

/**
 * The channels of a source that are to be analysed, and what has been decided about them.
 *
 * @param indices among the source's channels
 * @param treatments one for each index
 * @param warnings added to as the channels are prepared
 */
record Selection(
        Source source,
        int[] indices,
        Domain domain,
        List<Treatment> treatments,
        List<String> warnings,
        List<String> notes) {

    /** With the units that they have after their transforms. */
    List<Channel> channels() {
        boolean returnsTaken = domain.holdsPrices()
                && treatments.stream()
                        .anyMatch(treatment -> treatment.transform().needsPositive());
        return IntStream.range(0, indices.length)
                .mapToObj(c -> {
                    Channel stored = source.channels().get(indices[c]).channel();
                    return returnsTaken
                                    && (needsPositive(c) || treatments.get(c).is(Role.RETURN))
                            ? new Channel(stored.name(), Channel.RETURN)
                            : stored;
                })
                .toList();
    }

    boolean needsPositive(int channel) {
        return treatments.get(channel).transform().needsPositive();
    }

    /** The first row has no step, so all channels lose it if one is taken in steps. */
    int rowsLost() {
        return treatments.stream().allMatch(treatment -> treatment.transform() == Transform.NONE) ? 0 : 1;
    }
}
