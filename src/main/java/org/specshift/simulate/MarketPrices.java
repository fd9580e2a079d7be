package org.specshift.simulate;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.specshift.recording.Annotation;
import org.specshift.recording.Channel;
import org.specshift.recording.MemoryRecording;
import org.specshift.recording.TimeAxis;

/** Eight years of daily closes of eight fictional stocks, with fat tails, clustered volatility and two crises. */
final class MarketPrices {
    private static final List<String> TICKERS = List.of("ALDER BIRCH CEDAR ELM HAZEL LARCH MAPLE ROWAN".split(" ", -1));
    private static final int DAYS = 2080;

    /** From a row on: the daily volatility of the market and of each stock by itself, and the drift. */
    private record Regime(int row, double market, double own, double drift) {}

    private static final List<Regime> REGIMES = List.of(
            new Regime(0, 0.007, 0.009, 5e-4),
            new Regime(590, 0.036, 0.020, -12e-4),
            new Regime(910, 0.008, 0.009, 7e-4),
            new Regime(1610, 0.022, 0.010, -2e-4));

    private MarketPrices() {}

    static Simulation generate(Noise noise) {

        double[][] prices = new double[TICKERS.size()][DAYS];
        for (double[] stock : prices) {
            stock[0] = 20 + noise.below(100);
        }
        Regime regime = REGIMES.get(0);
        double variance = 1;
        for (int day = 1; day < DAYS; day++) {
            for (Regime next : REGIMES) {
                regime = next.row == day ? next : regime;
            }
            double shock = Math.sqrt(variance) * noise.fatTailed(6);
            variance = 0.12 + 0.06 * shock * shock + 0.82 * variance;
            for (int stock = 0; stock < prices.length; stock++) {
                double move =
                        regime.drift + (0.7 + 0.09 * stock) * regime.market * shock + regime.own * noise.fatTailed(6);
                prices[stock][day] = Math.rint(1e4 * prices[stock][day - 1] * StrictMath.exp(move)) / 1e4;
            }
        }
        List<LocalDateTime> dates = Stream.iterate(LocalDate.of(2016, 1, 4), date -> date.plusDays(1))
                .filter(date -> date.getDayOfWeek().getValue() <= 5)
                .limit(DAYS)
                .map(LocalDate::atStartOfDay)
                .toList();
        List<Annotation> marks = REGIMES.stream()
                .skip(1)
                .map(next -> new Annotation(next.row, null, "True change", false))
                .toList();
        List<Channel> channels =
                TICKERS.stream().map(ticker -> new Channel(ticker, "")).toList();
        return new Simulation(
                new MemoryRecording("Simulated prices", channels, new TimeAxis.Dated(dates), marks, prices),
                REGIMES.stream().skip(1).map(Regime::row).toList());
    }
}
