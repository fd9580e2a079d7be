package org.specshift.simulate;

import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongFunction;

/** The generators, by name. */
public final class Scenarios {
    private static final Map<String, LongFunction<Simulation>> ALL =
            new TreeMap<>(Map.of("seizure", SeizureEeg::generate, "prices", MarketPrices::generate));

    private Scenarios() {}

    public static String names() {
        return String.join(", ", ALL.keySet());
    }

    public static Optional<LongFunction<Simulation>> named(String name) {
        return Optional.ofNullable(ALL.get(name));
    }
}
