package org.specshift.io.table;

import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The quote fields that are known by name. Those that can stand for an instrument's price come first, the best at the top. */
enum Field {
    ADJUSTED("adj\\w*\\.?[ _.]?(close|price)|adjusted|close[ _]?adj\\w*"),
    CLOSE(
            "close|closing( price)?|(close|last)[ _]?price|close/last|last|px_last|settle(ment)?|zamkni[eę]cie|schluss\\w*|zuletzt"
                    + "|cl[oô]ture|dernier|cierre|[uú]ltimo|chiusura|fechamento|收盘价?|終値|종가"),
    PRICE("price|prc|obs_value|kurs|preis|prix|precio|prezzo"),
    MID("mid|px_mid"),
    BID("bid([ _]?price)?|px_bid"),
    ASK("ask([ _]?price)?|px_ask"),
    RANGE("(adj\\w*\\.?[ _]?|px_)?(open|high|low)([ _]?price)?"),
    VOLUME(
            "(adj\\w*\\.?[ _]?|px_|tick[ _]?|(bid|ask)[ _]?)?(vol(ume|umen|\\.)?|size)|qty|quantity|turnover|wolumen|umsatz|成交量|出来高|거래량");

    private static final String BREAK = "[\\s._:,'()<>*-]";

    private final Pattern whole;
    private final Pattern last;
    private final Pattern first;

    /** A field, and the rest of the name that holds it. */
    record Within(Field field, String instrument) {}

    Field(String names) {
        // Some vendors number their fields, as in "4. close".
        whole = Pattern.compile("(?iu)(\\d+[a-z]?\\. )?<?(" + names + ")>?\\**( ?\\((\\w{3}|\\p{Sc})\\))?");
        last = Pattern.compile("(?iu)" + BREAK + "*(?<instrument>.+?)" + BREAK + "+(" + names + ")" + BREAK + "*");
        first = Pattern.compile("(?iu)" + BREAK + "*(" + names + ")" + BREAK + "+(?<instrument>.+?)" + BREAK + "*");
    }

    static Optional<Field> named(String label) {
        return Stream.of(values())
                .filter(field -> field.whole.matcher(label).matches())
                .findFirst();
    }

    /** As in ASH.Close or Close_ASH. Where two fit, as in "ASH Open Price", the longer field is meant. */
    static Optional<Within> within(String name) {
        return Stream.of(values())
                .flatMap(field -> Stream.of(field.last, field.first)
                        .map(place -> place.matcher(name))
                        .filter(Matcher::matches)
                        .map(match -> new Within(field, match.group("instrument"))))
                .min(Comparator.comparingInt(within -> within.instrument.length()));
    }

    boolean isClose() {
        return compareTo(PRICE) <= 0;
    }
}
