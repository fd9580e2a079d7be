package org.specshift.simulate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A named generator. */
public record Scenario(String name, String summary, Function<Long, Simulation> generator) {
    private static final Pattern MIXTURE = Pattern.compile("(I{1,3})-(\\d{1,3})");

    public static List<Scenario> all() {
        List<Scenario> all = new ArrayList<>();
        for (String numeral : List.of("I", "II", "III")) {
            IntStream.of(2, 16, 32, 64).forEach(changing -> all.add(mixture(numeral, changing)));
        }
        all.addAll(List.of(
                of("var-flip", "AR(1) flips its sign at 500", noise -> PaperScenarios.varFlip(500, noise)),
                of(
                        "var-flip-anywhere",
                        "The same, anywhere from 200 to 800",
                        noise -> PaperScenarios.varFlip(200 + noise.below(601), noise)),
                of("cho", "100 AR(1) channels change at 500", PaperScenarios::cho),
                of("lead-lag", "Half the channels fall 3 samples behind", PaperScenarios::leadLag),
                of("null-scenario", "Scenario I with no change", noise -> PaperScenarios.mixture("I", 0, noise)),
                of("null-white", "White noise, no change", noise -> PaperScenarios.steady(0, noise)),
                of("null-ar", "AR(1), no change", noise -> PaperScenarios.steady(0.9, noise)),
                of("null-garch", "Clustered volatility, no change", PaperScenarios::garch),
                of(
                        "short-event",
                        "12 s of a rhythm in 20 minutes",
                        noise -> new HardEeg(16, 1200, noise).shortEvent().done()),
                of(
                        "many-changes",
                        "About 40 changes in 10 minutes",
                        noise -> new HardEeg(16, 600, noise).manyChanges().done()),
                of(
                        "rhythm-shift",
                        "A rhythm moves by 2.5 Hz",
                        noise -> new HardEeg(16, 120, noise).rhythmShift().done()),
                of(
                        "coherence",
                        "4 of 16 channels become coherent",
                        noise -> new HardEeg(16, 120, noise).coherence().done()),
                of(
                        "one-channel",
                        "One of 64 channels gains a rhythm",
                        noise -> new HardEeg(64, 120, noise).oneChannel().done()),
                of(
                        "artefacts",
                        "A rhythm moves amid blinks, spikes, hum and bad channels",
                        noise -> new HardEeg(16, 120, noise)
                                .rhythmShift()
                                .artefacts()
                                .done()),
                of("steady-rhythm", "A sine of any strength starts or stops", SteadyRhythm::any),
                of(
                        "null-artefacts",
                        "The artefacts alone, no change",
                        noise -> new HardEeg(16, 120, noise).artefacts().done()),
                of("null-long", "An hour of the background, no change", noise -> new HardEeg(8, 3600, noise).done()),
                of(
                        "null-splice",
                        "A jump between like clips, no change",
                        noise -> new HardEeg(16, 120, noise).splice().done()),
                of("seizure", "Scalp EEG with a seizure", SeizureEeg::generate),
                of("prices", "Eight stocks with two crises", MarketPrices::generate)));
        return all;
    }

    public static Scenario parse(String name) {
        Matcher mixture = MIXTURE.matcher(name);
        if (mixture.matches() && Integer.parseInt(mixture.group(2)) <= PaperScenarios.CHANNELS) {
            return mixture(mixture.group(1), Integer.parseInt(mixture.group(2)));
        }
        return all().stream()
                .filter(scenario -> scenario.name.equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no scenario '" + name + "'. Choose from "
                        + all().stream().map(Scenario::name).collect(Collectors.joining(", ")) + "."));
    }

    public Simulation generate(long seed) {
        return generator.apply(seed);
    }

    private static Scenario mixture(String numeral, int changing) {
        String kind = numeral.equals("II")
                ? "Three changes"
                : numeral.equals("I") ? "One change" : "Mixed sources, one change";
        return of(
                numeral + "-" + changing,
                kind + " in " + changing + " of 128 channels",
                noise -> PaperScenarios.mixture(numeral, changing, noise));
    }

    private static Scenario of(String name, String summary, Function<Noise, Simulation> generator) {
        return new Scenario(name, summary, seed -> generator.apply(new Noise(seed)));
    }
}
