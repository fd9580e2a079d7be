package org.specshift.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.specshift.detect.Band;
import org.specshift.detect.Method;
import org.specshift.detect.Scope;
import org.specshift.detect.Settings;
import org.specshift.signal.prepare.Preparation;
import org.specshift.signal.prepare.Transform;
import picocli.CommandLine.Option;

/** The flags that choose what is analysed, and how. */
final class DetectOptions {
    @Option(names = "--method", description = "spec-pc-cp (default), contemporaneous, sbs or structural-break.")
    String method = Settings.defaults().method().id();

    @Option(names = "--rate", paramLabel = "HZ", description = "Sampling rate, where the file states none.")
    @Nullable
    Double rate;

    @Option(names = "--block", paramLabel = "SAMPLES", description = "Block length (default 100).")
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

    @Option(
            names = "--alpha",
            paramLabel = "A",
            description = "False-alarm level; the present methods have none, and say so.")
    @Nullable
    Double alpha;

    @Option(names = "--channels", split = ",", paramLabel = "NAME", description = "Channels to analyse.")
    List<String> channels = new ArrayList<>();

    @Option(names = "--transform", description = "auto (default), none, log-returns, returns or differences.")
    String transform = Transform.AUTO.id();

    Settings settings() {
        return new Settings(
                Method.parse(method),
                block,
                band.equalsIgnoreCase("all") ? null : Band.parse(band),
                component,
                scope,
                span,
                lags,
                threshold);
    }

    Preparation preparation() {
        return new Preparation(rate, channels, Transform.parse(transform));
    }

    List<String> ignored() {
        List<String> warnings = new ArrayList<>();
        if (alpha != null) {
            warnings.add("--alpha has no effect on " + method + ".");
        }
        if (!Method.parse(method).hasComponents() && !settings().equals(Settings.of(Method.parse(method)))) {
            warnings.add(method + " takes no block, band, component, scope, span or threshold.");
        }
        if (lags != null && (scope != Scope.WHOLE || Method.parse(method) != Method.SPEC_PC_CP)) {
            warnings.add("--lags has an effect only on spec-pc-cp with --scope whole.");
        }
        return warnings;
    }
}
