package org.specshift.io.decode;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.specshift.domain.Derivation;
import org.specshift.domain.Electrodes;

/** What the labels of one recording say of its channels. A label is read in the light of the others. */
final class ChannelNames {
    private static final Pattern OTHER_SIGNAL = Pattern.compile(
            "(?i).*(?<![a-z])(ECG|EKG|[HVLRIS]?EOG[lrud]?|[HV]EO[lrud]?|EMG|status|trig\\w*|marker|mk|event\\w*|stim?|resp\\w*|S[pa]O2"
                    + "|pleth|pulse|HR|temp|photic|acc\\w*|gyro\\w*|counter|GSR|battery|interpolated|DC\\d+"
                    + "|chin|snor(e|ing)|thorax|abdomen|airflow|PPG)(?![a-z]).*|-+|\\.+");
    /** Spare inputs, eyes and legs. Away from a scalp montage these could be anything, EEG too. */
    private static final Pattern SPARE_INPUT =
            Pattern.compile("(?i)(X|EXG|EX|AUX|BIP|MISC|DIG|LEG|PG)\\d*|[LR]OC|[LR]AT");

    private static final Pattern EAR = Pattern.compile("(?i)[AM][12]");
    private static final Pattern SAYS_EEG = Pattern.compile("(?i).*(?<![a-z])(S?EEG|iEEG|ECoG|LFP)(?![a-z]).*");
    private static final Pattern NUMBERED = Pattern.compile("(.*?)\\d+");
    /** The fewest contacts on a strip or depth electrode is four; one may be missing. */
    private static final int FEWEST_CONTACTS = 3;

    private final List<String> labels;
    private final List<Derivation> derivations;
    private final Map<String, Long> contacts;

    ChannelNames(List<String> labels) {
        this.labels = labels;
        derivations = labels.stream().map(Derivation::of).toList();
        contacts = IntStream.range(0, labels.size())
                .mapToObj(this::stem)
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(stem -> stem, Collectors.counting()));
    }

    static boolean namesOtherSignal(String label) {
        return OTHER_SIGNAL.matcher(label).matches();
    }

    static boolean saysEeg(String text) {
        return SAYS_EEG.matcher(text).matches();
    }

    boolean isOnScalp(int channel) {
        return Electrodes.isOnScalp(derivations.get(channel).electrode());
    }

    /** Whether the file names its EEG as such. T1 or O2 alone may be any sensor, and C1, C2, C3 any numbered columns. */
    boolean markEeg() {
        Set<String> plain = IntStream.range(0, labels.size())
                .filter(c -> isOnScalp(c) && !isContact(c))
                .mapToObj(c -> derivations.get(c).electrode().toUpperCase(Locale.ROOT))
                .collect(Collectors.toSet());
        return labels.stream().anyMatch(ChannelNames::saysEeg)
                || IntStream.range(0, labels.size()).anyMatch(c -> isOnScalp(c) && isReferenced(c))
                || (plain.size() > 1 && plain.stream().anyMatch(name -> name.matches("..+\\d|.+Z")))
                || Stream.of("F3 F4", "C3 C4", "P3 P4", "O1 O2")
                        .anyMatch(pair -> plain.containsAll(List.of(pair.split(" ", -1))));
    }

    /** Whether a label could be that of an electrode on or in the head. */
    boolean mayBeEeg(int channel) {
        String electrode = derivations.get(channel).electrode();
        if (SPARE_INPUT.matcher(electrode).matches()) {
            return false;
        }
        // E1 and E2 are the eyes in sleep studies, and the first of many in a geodesic net.
        return isContact(channel)
                || EAR.matcher(electrode).matches()
                || (!electrode.matches("(?i)E[12]")
                        && (saysEeg(labels.get(channel))
                                || Stream.of(labels.get(channel).split("[^A-Za-z\\d]+", -1))
                                        .anyMatch(Electrodes::isOnScalp)
                                || isOnScalp(channel)));
    }

    private boolean isReferenced(int channel) {
        String reference = derivations.get(channel).reference();
        return EAR.matcher(reference).matches() || Electrodes.isOnScalp(reference) || reference.equalsIgnoreCase("Ref");
    }

    /** One of a numbered series, as in a grid, a depth electrode or a dense net. */
    private boolean isContact(int channel) {
        return stem(channel)
                .filter(stem -> contacts.getOrDefault(stem, 0L) >= FEWEST_CONTACTS)
                .isPresent();
    }

    private Optional<String> stem(int channel) {
        return Stream.of(derivations.get(channel).electrode(), labels.get(channel))
                .map(NUMBERED::matcher)
                .filter(Matcher::matches)
                .map(name -> name.group(1).toUpperCase(Locale.ROOT))
                .findFirst();
    }
}
