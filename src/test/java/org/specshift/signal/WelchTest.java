package org.specshift.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.Stretch;

class WelchTest {
    @Test
    void aBandHoldsTheVarianceOfWhatIsInIt() {
        Random noise = new Random(1);
        double[] series = IntStream.range(0, 20_000)
                .mapToDouble(t -> 100 + 3 * Math.sin(2 * Math.PI * 0.103 * t) + noise.nextGaussian())
                .toArray();
        Welch welch = Welch.of(MemoryRecording.of("a", 1, new double[][] {series}), new Stretch(500, 19_000), 200);
        assertThat(welch.meanPower(IntStream.rangeClosed(16, 25).toArray())).isCloseTo(9 / 2.0 + 0.1, within(0.15));
        assertThat(welch.meanPower(IntStream.rangeClosed(41, 90).toArray())).isCloseTo(0.5, within(0.04));
    }
}
