package org.specshift.setting;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parameters that are set to something other than their default, with their checked values. Immutable. */
public final class Values {
    public static final Values NONE = new Values(Map.of());

    private final Map<Parameter<?>, Object> chosen;

    private Values(Map<Parameter<?>, Object> chosen) {
        this.chosen = chosen;
    }

    /** Reads the given parameters from text, by their ids. */
    public static Values parse(List<Parameter<?>> parameters, Map<String, String> texts) {
        Values values = NONE;
        for (Parameter<?> parameter : parameters) {
            String text = texts.get(parameter.id());
            values = text == null ? values : values.withText(parameter, text);
        }
        return values;
    }

    public boolean isSet(Parameter<?> parameter) {
        return chosen.containsKey(parameter);
    }

    /** The value, or else the default; null where there is neither. */
    @SuppressWarnings("unchecked") // Only "with" stores values, each under a parameter of its type.
    public <T> @Nullable T find(Parameter<T> parameter) {
        return isSet(parameter) ? (T) chosen.get(parameter) : parameter.usual();
    }

    /** For a parameter that has a default. */
    public <T> T get(Parameter<T> parameter) {
        return Objects.requireNonNull(find(parameter), parameter.id());
    }

    /** The value or the default, as its flag takes it. */
    public <T> Optional<String> text(Parameter<T> parameter) {
        return Optional.ofNullable(find(parameter)).map(parameter.syntax().writer());
    }

    /** Null returns the parameter to its default. */
    public <T> Values with(Parameter<T> parameter, @Nullable T value) {
        Map<Parameter<?>, Object> changed = new HashMap<>(chosen);
        if (value == null || value.equals(parameter.usual())) {
            changed.remove(parameter);
        } else {
            parameter.require(value);
            changed.put(parameter, value);
        }
        return new Values(changed);
    }

    public <T> Values withText(Parameter<T> parameter, String text) {
        return with(parameter, parameter.parse(text));
    }

    /** These values, but with the given parameters as they are in others. */
    public Values taking(List<Parameter<?>> parameters, Values others) {
        Map<Parameter<?>, Object> changed = new HashMap<>(chosen);
        parameters.forEach(parameter -> changed.compute(parameter, (key, before) -> others.chosen.get(key)));
        return new Values(changed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values && chosen.equals(values.chosen);
    }

    @Override
    public int hashCode() {
        return chosen.hashCode();
    }

    @Override
    public String toString() {
        return chosen.toString();
    }
}
