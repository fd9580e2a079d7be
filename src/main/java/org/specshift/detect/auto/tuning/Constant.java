package org.specshift.detect.auto.tuning;

/**
 * Auto's tuning constants, step by step, with their default values. Where no source is named, the value is a judgement:
 * the comment says what it guards against or trades off, and does not claim that it is the best.
 *
 * <p>Buffer sizes, guards against rounding error and mathematical constants stand in the code that uses them. What
 * depends on the kind of data, such as the bands, is the domain's to say.
 */
public enum Constant {
    // The block

    /** The fewest blocks that can be searched: two segments of the usual shortest length. */
    FEWEST_BLOCKS(8),
    /** Blocks are lengthened to stay under this many, which bounds memory and time. */
    MOST_BLOCKS(30_000),
    /** Fine blocks are this many times shorter, so that one usual block makes a shortest segment. */
    FINE_BLOCK_DIVISOR(4),
    /** The fewest samples in a fine block. A shorter one has too few bins to form bands. */
    FINEST_BLOCK(16),
    /** Changes this few usual blocks apart, on average, blur into noise, and call for fine blocks. */
    CROWDED_BLOCKS(6),
    /** Segments with less lag-1 correlation are steady. Real EEG's are not, however finely it is cut. */
    STEADY_AUTOCORRELATION(0.04),
    /** Segments of up to so many usual blocks are taken for bursts of artefact, which do not call for fine blocks. */
    BURST_BLOCKS(1.5),

    // Whitening

    /** Lowers the filter's order for a short recording, so that it does not fit the noise. */
    SAMPLES_PER_AR_LAG(25),
    /** The length of the stretches that the filter is fitted to. Short, so that an artefact spoils few of them. */
    AR_STRETCH_SAMPLES(64),
    /** Stretches are shortened to give about so many, so that their median variance means something. */
    FEWEST_AR_STRETCHES(16, 3),
    /** Bounds the cost of the fit, and still leaves some hundreds of samples for each lag. */
    MOST_AR_STRETCHES(128, 2),
    /** Rounds of iteratively reweighted least squares. A fixed few, since the filter need only be roughly right. */
    AR_REWEIGHTINGS(4),
    /** The shortest run of equal samples that is flat. Rounding gives shorter runs in a live signal. */
    FLAT_SAMPLES(8, 2),
    /** The share of a block that such a run must cover. A shorter run lowers the block's power only a little. */
    FLAT_SHARE(0.25),

    // Spectra

    /** Narrower bands are merged, since the power of one or two bins is very noisy. */
    FEWEST_BAND_BINS(3),
    /** The same where bins are 2 Hz apart or closer: two bins keep delta, theta and alpha apart. */
    FEWEST_RHYTHM_BINS(2),
    /** A cell is about its frequency over this wide, which saves memory. A user's band may cut it. */
    CELLS_PER_FREQUENCY(10),
    /** A factor of power lost beyond the natural fall (about 15 dB) that is put down to a low-pass filter. */
    LOW_PASS_LOSS(30.0),
    /** That loss is measured from this share of EEG's top frequency, which usual filters still pass. */
    LOW_PASS_REFERENCE(0.8),
    /** The natural fall: EEG's background is taken to fall no faster than this power of the frequency. */
    SPECTRAL_SLOPE(2.0),
    /** A band takes the name of a preset that holds this share of it. Under 1, since bins seldom meet its edges. */
    BAND_NAME_OVERLAP(0.7),
    /** The share of a block under the Tukey window's slopes. Small, since a whitened signal leaks little. */
    TAPERED_SHARE(0.25),
    /** A sample this many times its block's root mean square is a click. One normal sample in 150,000 is as large. */
    CLICK_RMS(4.5),
    /** In a block with a click, samples beyond so many robust standard deviations are zeroed: the three-sigma rule. */
    BLANKED_DEVIATIONS(3.0),
    /** Spectral principal components in each band. The coupling features grow as the square of this. */
    SPECTRAL_COMPONENTS(3),
    /** The most blocks that the components are estimated from, which bounds the cost. */
    COMPONENT_BLOCKS(128),
    /** The most of a band's bins that each of those blocks gives, which bounds the cost of a wide band. */
    COMPONENT_BINS(8),
    /**
     * A channel that is flat in more of the blocks stays out of the components, which are unknown wherever a member is
     * flat.
     */
    MOST_FLAT_SHARE(0.05),
    /**
     * The channels that predict a channel: about as many as surround an electrode. Each adds to the cost of every
     * block.
     */
    NEIGHBOURS(6),
    /** Keeps a duplicated or re-referenced channel's partial power above rounding error. */
    NEIGHBOUR_RIDGE(0.01),

    // Features

    /** The principal axes of shared fluctuation that are damped. More would also damp more of a true change. */
    DAMPED_AXES(12),
    /** A short recording has fewer axes damped, since it cannot estimate as many. */
    FRAMES_PER_DAMPED_AXIS(8),
    /** The most fluctuations that those axes are estimated from, which bounds the cost. */
    MOST_FLUCTUATIONS(256),
    /** A fluctuation is the mean of so many frames, just under a shortest segment, less a running median. */
    FLUCTUATION_FRAMES(3),
    /** That median reaches so far either way: beyond a burst, yet near enough to follow a lasting change. */
    RUNNING_MEDIAN_FRAMES(20),
    /** It reaches no further than the frames over this, so that it stays local in a short recording. */
    RUNNING_MEDIAN_DIVISOR(4),
    /** A floor on the standard deviation of fluctuations, so that a nearly constant feature is not blown up. */
    LEAST_FLUCTUATION(0.03),

    // Score

    /**
     * Taken from the evidence of sums of raw features, whose joint tails are heavier than the chi-squared law allows.
     */
    RAW_PENALTY(6.0),
    /**
     * A squared step between frames over this many times the median may be a change, and is left out of the first
     * estimate of noise.
     */
    LARGE_STEP(1.5),
    /**
     * The length of the overlapping batches that give the long-run variance: the time in which EEG's bursts come and
     * go.
     */
    BATCH_SECONDS(4.0),
    /** The fewest frames in a batch, as where there is no rate: one shortest segment. */
    SHORTEST_BATCH(4),
    /** The most frames in a batch, since the estimate grows noisier with its length. */
    LONGEST_BATCH(16),
    /** Batches are shortened until so many fit end to end, for the same reason. */
    FEWEST_BATCHES(16),
    /** Caps the lag-1 correlation r, since the AR(1) factor (1 + r) / (1 - r) has no bound near 1. */
    MOST_AUTOCORRELATION(0.9),
    /**
     * The sampling variance of the log of a batch estimate, in batch lengths over frames. It sets how far like
     * features are pooled; for long batches theory gives 4/3.
     */
    BATCH_NOISE(0.9),
    /** Normal scores have unit variance, so a feature with less than this left is constant within segments. */
    LEAST_VARIANCE(1e-3),
    /** Fewer estimates are not shrunk to their mean: James-Stein shrinkage to a mean gains only from four on. */
    FEWEST_POOLED(4),
    /** The most frames of residuals that the chi-squared laws are fitted to, which bounds the cost. */
    NULL_LAW_FRAMES(384),
    /**
     * Each of those frames is paired with so many others to estimate a sum's variance. All pairs would cost far more.
     */
    NULL_LAW_PAIRINGS(8),

    // Lines

    /** A filter has a notch where its gain is this factor (10 dB) under that nearby. A shallower dip hides little. */
    NOTCH_DEPTH(10.0),
    /** Nearby is so many bins to either side: half of a narrow band. */
    NOTCH_BINS(2),
    /** The louder side of a step holds for so many frames, one shortest segment, so that a burst is no step. */
    STEP_FRAMES(4, 3),
    /** A step changes the amplitude by at least this factor (2 dB). Leakage alone can move a clean line by less. */
    LEAST_STEP(1.25, 1),
    /** The most frames on a side that give the usual move. Student's t gains little from more. */
    STEADY_FRAMES(32, 2),
    /** Taken from a step's evidence for the choice among those lengths and sides, which is worth about seven tests. */
    STEP_PENALTY(2.0),

    // Search

    /** In frames, unless the user sets it. A shorter segment is hard to tell from a burst of artefact. */
    SHORTEST_SEGMENT(4),
    /** While the noise is estimated, shorter segments count too, or close changes would pass for noise. */
    SHORTEST_WHILE_SETTLING(3),
    /**
     * The false-alarm level at which the noise is always estimated, so that the user's level only chooses among the
     * points.
     */
    SETTLING_LEVEL(0.025),
    /** Bounds the cost of estimating the noise and pruning in turns, which otherwise ends when no point is dropped. */
    MOST_SETTLING_ROUNDS(12),
    /** Candidates may fall this far short of that level's threshold, to serve higher levels and "the N strongest". */
    CANDIDATE_SLACK(9.0),
    /**
     * The overlapping intervals are worth one independent test in so many frames, as simulation finds; see
     * docs/accuracy.md for the rates that result.
     */
    FRAMES_PER_TEST(2.0),
    /** Beyond so many frames the intervals are worth more tests, since the threshold lies further out in the tail. */
    LONG_RECORDING(500.0),
    /** There the number of tests grows by this further power of the length. An empirical correction. */
    LONG_RECORDING_EXPONENT(0.5),
    /**
     * Each layer of seeded intervals is this many times shorter. Kovács, Li, Bühlmann and Munk (2023) allow up to 2,
     * and suggest √2; more is quicker.
     */
    INTERVAL_DECAY(1.6, 1.01),
    /** The splits tried in each pass over an interval. Fewer are quicker, but likelier to miss a narrow peak. */
    SPLIT_GRID(12, 3),

    // Ranking

    /**
     * A segment's variance is drawn to the pooled one with the weight of so many frames, or a short one could seem to
     * have none.
     */
    VARIANCE_PRIOR_FRAMES(4.0),
    /**
     * A feature's deviance counts only beyond this (chance gives 2 on average), or many steady channels would drown
     * one that changed.
     */
    CHANCE_DEVIANCE(3.0),
    /** Raw features fluctuate together, so they count for less than the decorrelated ones, except in prices. */
    RAW_WEIGHT(0.1),

    // Description

    /** The most frames on either side that a description is drawn from, which bounds the cost. */
    DESCRIBED_FRAMES(200),
    /** A longer segment gives up its outermost frames, which may straddle a change. A shorter one cannot spare them. */
    UNTRIMMED_FRAMES(4, 2),
    /** The most involved channels are handed on to be described. This many bounds the cost. */
    DESCRIBED_CHANNELS(8),
    /** A channel is involved if it moved this share as far as the one that moved most. Less could be chance. */
    INVOLVED_SHARE(0.4),
    /** Evidence, after its penalty, that chance seldom gives. A kind of change with less has no first claim. */
    CLEAR_EVIDENCE(1.0),
    /** A change of power moves the coupling too, so coupling needs this many times its evidence to be named instead. */
    COUPLING_DOMINANCE(4.0),
    /** The same for a move of the spectral centroid. */
    CENTROID_DOMINANCE(2.0),

    /**
     * A change is broadband if every band moved this share as far, in decibels, as the one that moved most. It is then placed by all frequencies.
     */
    BROADBAND_SHARE(0.5),

    // Placing

    /** How far a point may move from the edge of its block, which bounds the cost. */
    FARTHEST_FRAMES(32),
    /** It may always move this far, since a block that straddles a change can fall on either side. */
    NEAREST_FRAMES(2),
    /** Frames whose evidence falls this far short of the best, a factor of 3,000 in p, do not hold the change. */
    RULED_OUT(8.0),
    /**
     * The fewest frames that the model of either side is fitted to, where there are as many. More would be less local.
     */
    TRAINING_FRAMES(10),
    /** The same in samples, for short blocks: some 30 for each lag. */
    TRAINING_SAMPLES(800),
    /** Either side is also this many times the frames in doubt, so that most of it is surely of one state. */
    TRAINING_FACTOR(3),
    /** The weight of the blocks' evidence beside the samples' likelihood. Half, since both come from the same data. */
    BLOCK_EVIDENCE_WEIGHT(0.5),
    /** A change in a band takes about a cycle to show, so the interval starts so many cycles earlier. */
    EARLY_MARGIN_CYCLES(1.0),
    /** The interval's end gets this share of that margin, since an estimate is late more often than early. */
    LATE_MARGIN_SHARE(0.5),
    /** The most involved channels are each modelled alone. This many bounds the cost. */
    PLACING_CHANNELS(12),
    /** The highest order of such a model, a little over the whitening filter's. It must stay under 60. */
    CHANNEL_LAGS(24),
    /**
     * The principal components that are modelled together, to place a change of coupling. Parameters grow as the
     * square of this.
     */
    PLACING_COMPONENTS(4),
    /** The highest order of that model, which gives each equation as many lagged terms as a lone channel has. */
    COMPONENT_LAGS(6),
    /** About the most samples that medians and those components are estimated from, which bounds the cost. */
    PLACING_OBSERVATIONS(512),
    /** No sample counts for more than so many usual ones, or a spike would take the components over. */
    LOUDEST_OBSERVATION(4.0),
    /**
     * After decimation the changed band's top lies about here, in cycles per sample: resolved by few lags, and clear
     * of aliasing.
     */
    DECIMATED_TOP(0.2),
    /** Decimation leaves a block at least so many samples, so that it still places more finely than blocks do. */
    FEWEST_DECIMATED(16),
    /** Samples are clipped at so many robust standard deviations before a fit, which spares nearly all normal ones. */
    WINSORISED_DEVIATIONS(4.0),
    /** Lowers the order where a side is short, so that its model does not fit the noise. */
    SAMPLES_PER_COEFFICIENT(6),
    /** The deviance that each parameter must earn. A little over AIC's 2, since many orders and series are tried. */
    COST_PER_PARAMETER(3.0),
    /** The degrees of freedom of the Student's t that stands in for the normal law, so that a spike cannot decide. */
    STUDENT_FREEDOM(8.0, 2.01),
    /**
     * A squared error of six standard deviations, which a true model all but never makes. Beyond it under both models,
     * a sample is an outlier.
     */
    OUTLIER_SQUARE(36.0),
    /**
     * The log likelihood lost for each outlier before the point. The filters are causal, so outliers more likely
     * follow a change than precede it.
     */
    OUTLIER_COST(0.01),
    /**
     * The batches on either side that give the log ratio's long-run variance. Fewer are noisier; more miss slow drift.
     */
    RATIO_BATCHES(12),
    /**
     * The CUSUM's reference value stays the gap over this inside both sides' mean ratios, so that the likelihood falls
     * away on both.
     */
    REFERENCE_MARGIN_DIVISOR(5.0);

    private final double usual;
    private final double least;
    private final boolean whole;

    Constant(int usual) {
        this(usual, 1);
    }

    Constant(int usual, int least) {
        this(usual, least, true);
    }

    Constant(double usual) {
        this(usual, 0);
    }

    Constant(double usual, double least) {
        this(usual, least, false);
    }

    Constant(double usual, double least, boolean whole) {
        this.usual = usual;
        this.least = least;
        this.whole = whole;
    }

    double usual() {
        return usual;
    }

    void require(double value) {
        if (!Double.isFinite(value) || value < least || (whole && value != Math.rint(value))) {
            throw new IllegalArgumentException(
                    this + " must be a " + (whole ? "whole" : "finite") + " number of at least " + least + ".");
        }
    }
}
