package org.specshift.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.specshift.detect.Settings;
import org.specshift.io.ImportOptions;
import org.specshift.setting.Parameter;
import org.specshift.setting.Values;
import org.specshift.signal.prepare.Preparation;

/**
 * All that decides a result. Its flags are those of the command line, and are what a saved analysis stores.
 *
 * @param files several are joined by date; a sample or a simulation has none
 */
public record Recipe(List<String> files, ImportOptions options, Preparation preparation, Settings settings) {
    public static final String SAVED_EXTENSION = "specshift";

    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./=+,:-]+");

    /** Everything as SpecShift would have it. */
    public static Recipe of(List<String> files) {
        return new Recipe(files, ImportOptions.GUESSED, Preparation.defaults(), Settings.defaults());
    }

    /** The inverse of {@link #flags}. A bad value throws {@link IllegalArgumentException}. */
    public static Recipe of(List<String> files, Map<String, String> flags, List<String> channels) {
        return new Recipe(
                files,
                new ImportOptions(Values.parse(ImportOptions.PARAMETERS, flags)),
                new Preparation(Values.parse(Preparation.PARAMETERS, flags), channels),
                new Settings(Values.parse(Detectors.parameters(), flags)));
    }

    /** Every parameter that a recipe can hold. */
    public static List<Parameter<?>> parameters() {
        return Stream.of(Detectors.parameters(), Preparation.PARAMETERS, ImportOptions.PARAMETERS)
                .flatMap(List::stream)
                .toList();
    }

    /** Whether its one file is a saved analysis, which has a recipe of its own. */
    public boolean isSaved() {
        return files.size() == 1 && files.get(0).toLowerCase(Locale.ROOT).endsWith("." + SAVED_EXTENSION);
    }

    /** The name to use in messages. */
    public String name() {
        return String.join(" + ", files);
    }

    public Recipe withFiles(List<String> others) {
        return new Recipe(others, options, preparation, settings);
    }

    public Recipe with(ImportOptions others) {
        return new Recipe(files, others, preparation, settings);
    }

    public Recipe with(Preparation other) {
        return new Recipe(files, options, other, settings);
    }

    public Recipe with(Settings others) {
        return new Recipe(files, options, preparation, others);
    }

    /**
     * Each flag that counts, without its dashes; the channels are left out, being a list. The method's defaults are
     * written out, so that a later release's do not change the result.
     */
    public Map<String, String> flags() {
        Map<String, String> flags = new LinkedHashMap<>();
        flags.put(Settings.METHOD.id(), settings.method().id());
        put(flags, Detectors.of(settings.method()).effective(settings).stream(), settings.values());
        put(flags, Preparation.PARAMETERS.stream().filter(preparation.values()::isSet), preparation.values());
        put(flags, ImportOptions.PARAMETERS.stream().filter(options.values()::isSet), options.values());
        return flags;
    }

    /** What follows {@code specshift} on the command line. */
    public List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of("detect"));
        Map<String, String> flags = flags();
        for (Parameter<?> parameter : parameters()) {
            String value = flags.get(parameter.id());
            if (value != null) {
                arguments.add(
                        parameter.flag() + (parameter.syntax().isSwitch() && value.equals("true") ? "" : "=" + value));
            }
        }
        if (preparation.channels().stream().anyMatch(name -> name.matches("(?s).*[,\"].*"))) {
            preparation.channels().forEach(name -> arguments.add("--channel=" + name));
        } else if (!preparation.channels().isEmpty()) {
            arguments.add("--channels=" + String.join(",", preparation.channels()));
        }
        if (files.size() > 1) {
            arguments.add("--join");
        }
        files.forEach(file -> arguments.add(file.matches("(?s)[-@].*") ? "./" + file : file));
        return arguments;
    }

    /** The command, quoted for a POSIX shell. */
    public String command() {
        return arguments().stream()
                .map(word -> SAFE_IN_A_SHELL.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
                .collect(Collectors.joining(" ", "specshift ", ""));
    }

    private static void put(Map<String, String> flags, Stream<Parameter<?>> parameters, Values values) {
        parameters.forEach(parameter -> values.text(parameter).ifPresent(text -> flags.put(parameter.id(), text)));
    }
}
