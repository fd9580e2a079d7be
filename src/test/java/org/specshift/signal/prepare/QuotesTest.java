package org.specshift.signal.prepare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuotesTest {
    private final Random random = new Random(1);

    private static boolean isQuoted(DoubleStream values) {
        return Quotes.couldBeQuoted(values.limit(300).toArray());
    }

    private DoubleStream noisy(IntToDoubleFunction course) {
        return IntStream.range(0, 300).mapToDouble(row -> course.applyAsDouble(row) + random.nextGaussian());
    }

    @Test
    void pricesAndReturnsAreQuotes() {
        for (int run = 0; run < 100; run++) {
            assertThat(isQuoted(DoubleStream.iterate(100, price -> price * Math.exp(0.02 * random.nextGaussian()))))
                    .isTrue();
            assertThat(isQuoted(noisy(row -> 0))).isTrue();
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 500})
    void aShiftedLevelIsNot(double shift) {
        assertThat(isQuoted(noisy(row -> row < 150 ? 10 : 10 + shift))).isFalse();
        assertThat(isQuoted(noisy(row -> row < 150 ? 0 : shift))).isFalse();
    }

    @Test
    void norAreTotalsTrendsAndSeasons() {
        assertThat(isQuoted(DoubleStream.iterate(0, total -> total + random.nextInt(20))))
                .isFalse();
        assertThat(isQuoted(noisy(row -> 10 + 0.3 * row))).isFalse();
        assertThat(isQuoted(noisy(row -> 50 + 10 * Math.sin(2 * Math.PI * row / 7))))
                .isFalse();
    }
}
