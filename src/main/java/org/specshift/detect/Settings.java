package org.specshift.detect;

import org.jspecify.annotations.Nullable;

/**
 * What to detect with. Start from {@link #of} or {@link #defaults}; null leaves a choice to the method, and a method
 * ignores what it has no use for. A value out of range throws {@link IllegalArgumentException}.
 *
 * @param block block length in samples
 * @param component which principal component is searched, from 1
 * @param span bins in the window that smooths spectra
 * @param lags with scope whole, the greatest lag of the component's filter
 * @param threshold the CUSUM threshold
 */
public record Settings(
        Method method,
        @Nullable Integer block,
        @Nullable Band band,
        int component,
        Scope scope,
        int span,
        @Nullable Integer lags,
        @Nullable Double threshold) {

    public static final int MIN_BLOCK = 8;
    public static final int MAX_SPAN = 51;

    public Settings {
        require(block == null || block >= MIN_BLOCK, "The block length must be " + MIN_BLOCK + " samples or more.");
        require(component >= 1, "Components are numbered from 1.");
        require(span >= 1 && span <= MAX_SPAN && span % 2 == 1, "The span must be odd, from 1 to " + MAX_SPAN + ".");
        require(lags == null || lags >= 0, "The number of lags cannot be negative.");
        require(threshold == null || (threshold > 0 && Double.isFinite(threshold)), "The threshold must be above 0.");
    }

    public static Settings defaults() {
        return of(Method.SPEC_PC_CP);
    }

    public static Settings of(Method method) {
        return new Settings(method, null, null, 1, Scope.BLOCK, 5, null, null);
    }

    public Settings withMethod(Method method) {
        return new Settings(method, block, band, component, scope, span, lags, threshold);
    }

    public Settings withBlock(@Nullable Integer block) {
        return new Settings(method, block, band, component, scope, span, lags, threshold);
    }

    public Settings withBand(@Nullable Band band) {
        return new Settings(method, block, band, component, scope, span, lags, threshold);
    }

    public Settings withComponent(int component) {
        return new Settings(method, block, band, component, scope, span, lags, threshold);
    }

    public Settings withScope(Scope scope) {
        return new Settings(method, block, band, component, scope, span, lags, threshold);
    }

    public Settings withSpan(int span) {
        return new Settings(method, block, band, component, scope, span, lags, threshold);
    }

    public Settings withLags(@Nullable Integer lags) {
        return new Settings(method, block, band, component, scope, span, lags, threshold);
    }

    public Settings withThreshold(@Nullable Double threshold) {
        return new Settings(method, block, band, component, scope, span, lags, threshold);
    }

    private static void require(boolean holds, String message) {
        if (!holds) {
            throw new IllegalArgumentException(message);
        }
    }
}
