package org.specshift;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.specshift.detect.Band;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;

class SpecShiftTest {
    @Test
    void opensDetectsAndGivesPoints() {
        try (SpecShift file = SpecShift.open(Path.of("sample-data/simulated-seizure.edf"))) {
            SpecShift.Result result =
                    file.detect(Settings.of(Method.SPEC_PC_CP).withBlock(128).withBand(Band.parse("theta")));
            assertThat(result.points()).anyMatch(point -> point.seconds() == 70 && point.sample() == 70 * 128);
        }
    }
}
