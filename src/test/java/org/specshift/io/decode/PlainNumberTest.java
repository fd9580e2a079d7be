package org.specshift.io.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlainNumberTest {
    @Test
    void aDecimalIsReadToTheLastBit() {
        SplittableRandom random = new SplittableRandom(3);
        for (int trial = 0; trial < 20_000; trial++) {
            String digits = random.ints(1 + random.nextInt(19), 0, 10)
                    .mapToObj(String::valueOf)
                    .collect(Collectors.joining());
            String text = (random.nextBoolean() ? "-" : "")
                    + new StringBuilder(digits).insert(random.nextInt(digits.length() + 1), '.');
            assertThat(PlainNumber.parse(text)).isEqualTo(Double.parseDouble(text));
        }
        assertThat(Stream.of("", "-", ".", "-.", "1.2.3", "1-2", "--1").map(PlainNumber::parse))
                .allMatch(value -> value.isNaN());
    }
}
