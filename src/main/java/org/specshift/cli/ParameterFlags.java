package org.specshift.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.specshift.setting.Parameter;
import org.specshift.setting.Syntax;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Gives a command a flag for each parameter, and reads back those that were used. */
final class ParameterFlags {
    private ParameterFlags() {}

    static void add(CommandSpec spec, List<Parameter<?>> parameters) {
        for (Parameter<?> parameter : parameters) {
            Syntax<?> syntax = parameter.syntax();
            String help = parameter.help() + (syntax.isSwitch() ? "" : " Default: " + parameter.whenUnset() + ".");
            spec.addOption(
                    CommandLine.Model.OptionSpec.builder(parameter.flags().toArray(String[]::new))
                            .type(syntax.isSwitch() ? Boolean.class : String.class)
                            .paramLabel(syntax.isSwitch() ? "" : syntax.placeholder())
                            .description(help.replace("%", "%%"))
                            .build());
        }
    }

    /** As text, by the parameters' ids. */
    static Map<String, String> given(CommandSpec spec, List<Parameter<?>> parameters) {
        Map<String, String> given = new HashMap<>();
        for (Parameter<?> parameter : parameters) {
            Object value = spec.findOption(parameter.flag()).getValue();
            if (value != null) {
                given.put(parameter.id(), value.toString());
            }
        }
        return given;
    }
}
