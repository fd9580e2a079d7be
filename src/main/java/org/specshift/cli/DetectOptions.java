package org.specshift.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Method;
import org.specshift.detect.Scope;
import org.specshift.detect.Settings;
import org.specshift.signal.prepare.Preparation;
import org.specshift.signal.prepare.Transform;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose what is analysed, and how. */
final class DetectOptions {
    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "auto (default), spec-pc-cp, contemporaneous, sbs or structural-break.")
    @Nullable
    String method;

    @Option(names = "--rate", paramLabel = "HZ", description = "Sampling rate, where the file states none.")
    @Nullable
    Double rate;

    @Option(
            names = "--block",
            paramLabel = "SAMPLES",
            description = "Block length (auto picks one; the paper's methods use 100).")
    @Nullable
    Integer block;

    @Option(
            names = "--band",
            paramLabel = "NAME|LO-HI",
            description = "A band's name, a range in Hz (periods for prices), or all.")
    String band = "all";

    @Option(names = "--component", paramLabel = "N", description = "Principal component to search (default 1).")
    int component = Settings.defaults().component();

    @Option(names = "--scope", paramLabel = "block|whole", description = "Where spectral components are estimated.")
    Scope scope = Settings.defaults().scope();

    @Option(names = "--span", paramLabel = "BINS", description = "Smoothing window, odd (default 5).")
    int span = Settings.defaults().span();

    @Option(names = "--lags", paramLabel = "R", description = "With scope whole, cut the filter to R lags.")
    @Nullable
    Integer lags;

    @Option(names = "--threshold", paramLabel = "X", description = "CUSUM threshold (default 0.8 (ln blocks)^1.1).")
    @Nullable
    Double threshold;

    @Option(names = "--alpha", paramLabel = "A", description = "For auto, the false-alarm level (default 0.05).")
    @Nullable
    Double alpha;

    @Option(
            names = "--strongest",
            paramLabel = "N",
            description = "For auto, give the N strongest points, whatever the level.")
    @Nullable
    Integer strongest;

    @Option(
            names = "--min-segment",
            paramLabel = "SAMPLES",
            description = "For auto, the least distance between points.")
    @Nullable
    Integer minSegment;

    @Option(names = "--channels", split = ",", paramLabel = "NAME", description = "Channels to analyse.")
    List<String> channels = new ArrayList<>();

    @Option(names = "--channel", paramLabel = "NAME", description = "One more channel, whose name may hold commas.")
    List<String> singleChannels = new ArrayList<>();

    @Option(
            names = "--transform",
            paramLabel = "NAME",
            description = "auto (default), none, log-returns, returns or differences.")
    String transform = Transform.AUTO.id();

    @Mixin
    ConditioningFlags conditioning = new ConditioningFlags();

    Settings settings() {
        return new Settings(
                method == null ? null : Method.parse(method),
                block,
                band.equalsIgnoreCase("all") ? null : Band.parse(band),
                component,
                scope,
                span,
                lags,
                threshold,
                Objects.requireNonNullElse(alpha, Settings.defaults().alpha()),
                strongest,
                minSegment);
    }

    Preparation preparation() {
        return new Preparation(
                rate,
                Stream.concat(channels.stream(), singleChannels.stream()).toList(),
                Transform.parse(transform),
                conditioning.conditioning());
    }

    List<String> ignored() {
        List<String> warnings = new ArrayList<>();
        Settings settings = settings();
        Method used = settings.method();
        if (used != Method.AUTO) {
            BiConsumer<String, @Nullable Object> unused = (flag, value) -> {
                if (value != null) {
                    warnings.add(flag + " has no effect on " + used.id() + ".");
                }
            };
            unused.accept("--alpha", alpha);
            unused.accept("--strongest", strongest);
            unused.accept("--min-segment", minSegment);
        } else if (settings.hasPaperSettings()) {
            warnings.add("auto takes no component, scope, span or threshold. Its threshold is --alpha.");
        }
        if (!used.hasBlocks() && (settings.hasPaperSettings() || block != null || settings.band() != null)) {
            warnings.add(used.id() + " takes no block, band, component, scope, span or threshold.");
        }
        if (lags != null && (scope != Scope.WHOLE || used != Method.SPEC_PC_CP)) {
            warnings.add("--lags has an effect only on spec-pc-cp with --scope whole.");
        }
        return warnings;
    }
}
