package org.specshift.detect;

import org.jspecify.annotations.Nullable;

/**
 * What to detect with. Start from {@link #of} or {@link #defaults}; null leaves a choice to the method, and a method
 * ignores what it has no use for. A value out of range throws {@link IllegalArgumentException}.
 *
 * @param named the method, if one was named; see {@link #method}
 * @param block block length in samples
 * @param component which principal component is searched, from 1
 * @param span bins in the window that smooths spectra
 * @param lags with scope whole, the greatest lag of the component's filter
 * @param threshold the CUSUM threshold of the paper's methods
 * @param alpha auto's chance of any point where nothing changes
 * @param strongest how many points auto gives, whatever alpha is
 * @param minSegment auto's least distance between points, in samples
 */
public record Settings(
        @Nullable Method named,
        @Nullable Integer block,
        @Nullable Band band,
        int component,
        Scope scope,
        int span,
        @Nullable Integer lags,
        @Nullable Double threshold,
        double alpha,
        @Nullable Integer strongest,
        @Nullable Integer minSegment) {

    public static final int MIN_BLOCK = 8;
    public static final int MAX_SPAN = 51;
    private static final int USUAL_SPAN = 5;

    public Settings {
        require(block == null || block >= MIN_BLOCK, "The block length must be " + MIN_BLOCK + " samples or more.");
        require(component >= 1, "Components are numbered from 1.");
        require(span >= 1 && span <= MAX_SPAN && span % 2 == 1, "The span must be odd, from 1 to " + MAX_SPAN + ".");
        require(lags == null || lags >= 0, "The number of lags cannot be negative.");
        require(threshold == null || (threshold > 0 && Double.isFinite(threshold)), "The threshold must be above 0.");
        require(alpha > 0 && alpha < 1, "The false-alarm level must lie between 0 and 1, as 0.05 does.");
        require(strongest == null || strongest >= 1, "The number of strongest points must be 1 or more.");
        require(minSegment == null || minSegment >= 1, "The minimum segment must be 1 sample or more.");
    }

    public static Settings defaults() {
        return new Settings(null, null, null, 1, Scope.BLOCK, USUAL_SPAN, null, null, 0.05, null, null);
    }

    public static Settings of(Method method) {
        return defaults().withMethod(method);
    }

    /** The named method; otherwise auto, unless something is set that only the paper's method has. */
    public Method method() {
        return named != null ? named : hasPaperSettings() ? Method.SPEC_PC_CP : Method.AUTO;
    }

    public boolean hasPaperSettings() {
        return component != 1 || scope != Scope.BLOCK || span != USUAL_SPAN || lags != null || threshold != null;
    }

    public Settings withMethod(Method named) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withBlock(@Nullable Integer block) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withBand(@Nullable Band band) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withComponent(int component) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withScope(Scope scope) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withSpan(int span) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withLags(@Nullable Integer lags) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withThreshold(@Nullable Double threshold) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withAlpha(double alpha) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withStrongest(@Nullable Integer strongest) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    public Settings withMinSegment(@Nullable Integer minSegment) {
        return new Settings(named, block, band, component, scope, span, lags, threshold, alpha, strongest, minSegment);
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
