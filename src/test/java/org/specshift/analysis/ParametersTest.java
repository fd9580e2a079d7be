package org.specshift.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.specshift.detect.Method;
import org.specshift.detect.Settings;
import org.specshift.setting.Parameter;
import org.specshift.setting.Values;
import org.specshift.signal.prepare.Preparation;
import org.specshift.text.Messages;

/** What follows from declaring a parameter holds for every one of them. */
class ParametersTest {
    static List<Parameter<?>> parameters() {
        return Recipe.parameters();
    }

    /** Some text that gives a value other than the default. */
    private static <T> String unusual(Parameter<T> parameter) {
        return Stream.concat(
                        parameter.syntax().choices().keySet().stream()
                                .map(parameter.syntax().writer()),
                        Stream.of("9", "0.25", "theta", "UTF-16", "Gold=yield"))
                .filter(text -> {
                    try {
                        return Values.NONE.withText(parameter, text).isSet(parameter);
                    } catch (IllegalArgumentException e) {
                        return false;
                    }
                })
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("parameters")
    void isSavedAndCopiedIntoTheCommand(Parameter<?> parameter) {
        List<Recipe> keeping = Arrays.stream(Method.values())
                .map(method -> {
                    Map<String, String> flags = new HashMap<>(Map.of("method", method.id()));
                    flags.putAll(parameter.equals(Settings.LAGS) ? Map.of("scope", "whole") : Map.of());
                    flags.put(parameter.id(), unusual(parameter));
                    return Recipe.of(List.of("a.csv"), flags, List.of());
                })
                .filter(recipe -> Detectors.ignored(recipe.settings()).isEmpty())
                .toList();
        assertThat(keeping).isNotEmpty().allSatisfy(recipe -> {
            assertThat(Recipe.of(recipe.files(), recipe.flags(), List.of())).isEqualTo(recipe);
            assertThat(recipe.command()).contains(parameter.flag());
        });
    }

    @ParameterizedTest
    @MethodSource("parameters")
    void isNamedByItsControlInTheWindow(Parameter<?> parameter) {
        assertThat(Messages.inWindow(parameter.flag() + " must be less. Say which (" + parameter.flag() + " a or b)."))
                .startsWith("“" + parameter.label() + "” must be less. Say which (“" + parameter.label() + "”")
                .doesNotContain("--");
    }

    @Test
    void theImportDialogDoesNotPointToItself() {
        assertThat(Messages.inImportDialog("Say so (--roles).")).isEqualTo("Say so (“Column roles”).");
    }

    @Test
    void aBadValueNamesItsFlag() {
        assertThatThrownBy(() -> Settings.defaults().withBlock(2)).hasMessage("--block must be 8 samples or more.");
        assertThatThrownBy(() -> Settings.ALPHA.parse("low")).hasMessage("--alpha must be a number, and 'low' is not.");
        assertThatThrownBy(() -> Preparation.DOMAIN.parse("ecg"))
                .hasMessage("--domain cannot be 'ecg'. Choose from eeg, market, generic.");
    }

    @Test
    void aFileNameThatLooksLikeAFlagStaysAsItIs() {
        assertThat(Messages.inWindow("a--rate.csv: --nothing.")).isEqualTo("a--rate.csv: --nothing.");
    }

    @Test
    void idsAreUnique() {
        assertThat(Recipe.parameters().stream().flatMap(parameter -> parameter.flags().stream()))
                .doesNotHaveDuplicates();
    }
}
