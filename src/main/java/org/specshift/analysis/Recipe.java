package org.specshift.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Method;
import org.specshift.detect.Scope;
import org.specshift.detect.Settings;
import org.specshift.io.ImportOptions;
import org.specshift.signal.prepare.Conditioning;
import org.specshift.signal.prepare.Preparation;
import org.specshift.signal.prepare.Reference;
import org.specshift.signal.prepare.Transform;

/** All that decides a result. Its flags are those of the command line, and are what a saved analysis stores. */
public record Recipe(List<String> files, ImportOptions options, Preparation preparation, Settings settings) {
    private static final Pattern SAFE_IN_A_SHELL = Pattern.compile("[\\w./=+,:-]+");

    /** Each flag that is set, without its dashes; the channels are left out, being a list. */
    public Map<String, String> flags() {
        Map<String, String> flags = new LinkedHashMap<>();
        BiConsumer<String, @Nullable Object> put = (name, value) -> {
            if (value != null) {
                flags.put(
                        name,
                        value instanceof Enum<?> choice
                                ? choice.name().toLowerCase(Locale.ROOT).replace('_', '-')
                                : value.toString());
            }
        };
        Conditioning steps = preparation.conditioning();
        put.accept("method", settings.method());
        if (settings.method().hasBlocks()) {
            put.accept("block", settings.block());
            put.accept(
                    "band",
                    settings.band() == null ? null : settings.band().toString().replace("∞", "1000000"));
        }
        if (settings.method().hasComponents()) {
            put.accept("component", settings.component());
            put.accept("scope", settings.scope());
            put.accept("span", settings.span());
            put.accept("lags", settings.lags());
            put.accept("threshold", settings.threshold());
        } else if (settings.method() == Method.AUTO) {
            put.accept("alpha", settings.alpha());
            put.accept("strongest", settings.strongest());
            put.accept("min-segment", settings.minSegment());
        }
        put.accept("rate", preparation.rate());
        put.accept("transform", preparation.transform() == Transform.AUTO ? null : preparation.transform());
        put.accept("from", steps.from());
        put.accept("to", steps.to());
        put.accept("high-pass", steps.highPass());
        put.accept("low-pass", steps.lowPass());
        put.accept("notch", steps.notch());
        put.accept("reference", steps.reference() == Reference.STORED ? null : steps.reference());
        put.accept("standardise", steps.standardise() ? true : null);
        put.accept("separator", Objects.equals(options.separator(), '\t') ? "tab" : options.separator());
        put.accept("header", options.header());
        put.accept("time-column", options.timeColumn());
        put.accept("variable", options.item());
        put.accept("orientation", options.orientation());
        put.accept("date-order", options.dateOrder());
        put.accept("decimal", options.decimal());
        put.accept("encoding", options.encoding());
        return flags;
    }

    /** The inverse of {@link #flags}. A bad value throws {@link IllegalArgumentException}. */
    public static Recipe of(List<String> files, Map<String, String> flags, List<String> channels) {
        Function<String, Optional<String>> text = name -> Optional.ofNullable(flags.get(name));
        Function<String, Optional<String>> capitals =
                text.andThen(value -> value.map(each -> each.toUpperCase(Locale.ROOT)));
        Function<String, Optional<Integer>> whole = text.andThen(value -> value.map(Integer::valueOf));
        Function<String, Optional<Double>> number = text.andThen(value -> value.map(Double::valueOf));
        Settings usual = Settings.defaults();
        return new Recipe(
                files,
                new ImportOptions(
                        text.apply("separator").map(ImportOptions::separator).orElse(null),
                        whole.apply("header").orElse(null),
                        flags.get("time-column"),
                        flags.get("variable"),
                        capitals.apply("orientation")
                                .map(ImportOptions.Orientation::valueOf)
                                .orElse(null),
                        capitals.apply("date-order")
                                .map(ImportOptions.DateOrder::valueOf)
                                .orElse(null),
                        capitals.apply("decimal")
                                .map(ImportOptions.Decimal::valueOf)
                                .orElse(null),
                        text.apply("encoding").map(ImportOptions::encoding).orElse(null)),
                new Preparation(
                        number.apply("rate").orElse(null),
                        channels,
                        text.apply("transform").map(Transform::parse).orElse(Transform.AUTO),
                        new Conditioning(
                                flags.get("from"),
                                flags.get("to"),
                                number.apply("high-pass").orElse(null),
                                number.apply("low-pass").orElse(null),
                                number.apply("notch").orElse(null),
                                capitals.apply("reference")
                                        .map(Reference::valueOf)
                                        .orElse(Reference.STORED),
                                flags.containsKey("standardise"))),
                new Settings(
                        text.apply("method").map(Method::parse).orElse(Method.AUTO),
                        whole.apply("block").orElse(null),
                        text.apply("band").map(Band::parse).orElse(null),
                        whole.apply("component").orElse(usual.component()),
                        capitals.apply("scope").map(Scope::valueOf).orElse(usual.scope()),
                        whole.apply("span").orElse(usual.span()),
                        whole.apply("lags").orElse(null),
                        number.apply("threshold").orElse(null),
                        number.apply("alpha").orElse(usual.alpha()),
                        whole.apply("strongest").orElse(null),
                        whole.apply("min-segment").orElse(null)));
    }

    /** What follows {@code specshift} on the command line. */
    public List<String> arguments() {
        List<String> arguments = new ArrayList<>(List.of("detect"));
        flags().forEach((name, value) -> arguments.add("--" + name + (name.equals("standardise") ? "" : "=" + value)));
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
}
