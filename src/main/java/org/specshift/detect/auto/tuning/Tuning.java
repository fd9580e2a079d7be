package org.specshift.detect.auto.tuning;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A value for each {@link Constant}. Immutable, and equal by value, so that it can key the cached stages. */
public final class Tuning {
    public static final Tuning DEFAULT = new Tuning(
            Arrays.stream(Constant.values()).mapToDouble(Constant::usual).toArray());

    private final double[] values;

    private Tuning(double[] values) {
        this.values = values;
    }

    public double get(Constant constant) {
        return values[index(constant)];
    }

    /** For a constant that counts something. */
    public int whole(Constant constant) {
        return (int) get(constant);
    }

    /** Checks the value by itself, but not whether it makes sense beside the others. */
    public Tuning with(Constant constant, double value) {
        constant.require(value);
        double[] changed = values.clone();
        changed[index(constant)] = value;
        return new Tuning(changed);
    }

    @SuppressWarnings("EnumOrdinal") // The index is never saved, and an array is quick enough for inner loops.
    private static int index(Constant constant) {
        return constant.ordinal();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Tuning tuning && Arrays.equals(values, tuning.values);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(values);
    }
}
