package org.specshift.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.specshift.detect.Detection;
import org.specshift.detect.Method;
import org.specshift.figure.Wording;
import org.specshift.io.CsvText;
import org.specshift.recording.Recording;
import org.specshift.recording.TimeAxis;
import org.specshift.signal.prepare.Conditioning;
import org.specshift.signal.prepare.Preparation;
import org.specshift.signal.prepare.Reference;

/** How a result was made, in words that a paper could use. */
final class MethodsParagraph {
    private MethodsParagraph() {}

    static String of(Recording recording, Preparation preparation, Detection detection) {
        Conditioning steps = preparation.conditioning();
        List<String> done = new ArrayList<>();
        if (steps.reference() != Reference.STORED) {
            done.add(
                    steps.reference() == Reference.AVERAGE
                            ? "re-referenced to their average"
                            : "put in the longitudinal bipolar montage");
        }
        Optional.ofNullable(steps.highPass())
                .ifPresent(hertz -> done.add("high-pass filtered at " + CsvText.number(hertz, 6) + " Hz (zero phase)"));
        Optional.ofNullable(steps.lowPass())
                .ifPresent(hertz -> done.add("low-pass filtered at " + CsvText.number(hertz, 6) + " Hz (zero phase)"));
        Optional.ofNullable(steps.notch())
                .ifPresent(hertz -> done.add("notch filtered at " + CsvText.number(hertz, 6) + " Hz"));
        if (steps.standardise()) {
            done.add("standardised");
        }
        long edits = detection.points().stream()
                .filter(point -> point.mark() != null)
                .count();
        return "We analysed " + recording.channels().size()
                + (recording.holdsReturns() ? " series of returns" : " channels")
                + (recording.time() instanceof TimeAxis.Rated rated
                        ? ", sampled at " + CsvText.number(rated.rate(), 7) + " Hz,"
                        : "")
                + " from " + Wording.time(recording, 0) + " to " + Wording.time(recording, recording.samples() - 1)
                + ". "
                + (done.isEmpty() ? "" : "They were " + String.join(", then ", done) + ". ")
                + "Change points were found with SpecShift (" + Wording.settings(recording, detection) + "). "
                + method(detection.settings().method())
                + (edits == 0 ? "" : " Points with a manual edit: " + edits + ".");
    }

    private static String method(Method method) {
        return switch (method) {
            case AUTO ->
                "The method extends Spec PC-CP (Jiao, Shen, Yu and Ombao): it tests the prewhitened channels' band powers and coupling with CUSUM statistics over seeded intervals, and places each point by an autoregressive likelihood ratio.";
            case SPEC_PC_CP ->
                "The method (Jiao, Shen, Yu and Ombao) applies thresholded CUSUM statistics and binary segmentation to the spectrum of a spectral principal component.";
            case CONTEMPORANEOUS ->
                "The method applies thresholded CUSUM statistics and binary segmentation to the spectrum of an ordinary principal component.";
            case SBS -> "The method applies sparsified binary segmentation to wavelet periodograms.";
            case STRUCTURAL_BREAK -> "The method looks for breaks in a vector autoregression with a fused lasso.";
        };
    }
}
