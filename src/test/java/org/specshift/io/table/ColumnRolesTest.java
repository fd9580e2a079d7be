package org.specshift.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.specshift.io.table.TableFixture.ROWS;
import static org.specshift.io.table.TableFixture.cells;
import static org.specshift.io.table.TableFixture.dates;
import static org.specshift.io.table.TableFixture.day;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.specshift.analysis.Recipe;
import org.specshift.io.ImportOptions;
import org.specshift.recording.Recording;
import org.specshift.recording.Role;
import org.specshift.recording.Source;
import org.specshift.setting.Values;
import org.specshift.signal.prepare.Account;
import org.specshift.signal.prepare.Preparation;
import org.specshift.task.Progress;

class ColumnRolesTest {
    private final TableFixture table;

    ColumnRolesTest(@TempDir Path folder) {
        table = new TableFixture(folder);
    }

    private static ImportOptions roles(String text) {
        return new ImportOptions(Values.NONE.withText(ImportOptions.ROLES, text));
    }

    private double[] walk(double first, double drift, double step) {
        return DoubleStream.iterate(first, value -> value + drift + step * table.random.nextGaussian())
                .limit(ROWS)
                .map(value -> Math.rint(100 * value) / 100)
                .toArray();
    }

    @Test
    void eachColumnHasItsOwnTransform() throws IOException {
        double[] price = table.prices(80);
        double[] falling = walk(6, -0.018, 0.02);
        double[] crossing = walk(0.5, -0.004, 0.02);
        double[] percent = table.random.doubles(ROWS, -2, 2).toArray();
        double[] level = table.random.doubles(ROWS, 20, 25).toArray();
        try (Source source = table.open(
                "Date,a,b,c,d,e",
                ROWS,
                row -> cells(day(row), price[row], falling[row], crossing[row], percent[row], level[row]))) {
            assertThat(Account.of(source, Preparation.defaults()).roles().values())
                    .containsExactly(Role.PRICE, Role.YIELD, Role.YIELD, Role.RETURN, Role.LEVEL);
            Recording recording = Preparation.defaults().apply(source, Progress.NONE);
            assertThat(Arrays.stream(recording.read(0, 1))
                            .mapToDouble(channel -> channel[0])
                            .toArray())
                    .containsExactly(
                            new double[] {
                                Math.log(price[1] / price[0]),
                                falling[1] - falling[0],
                                crossing[1] - crossing[0],
                                percent[1] / 100,
                                level[1]
                            },
                            within(1e-4));
            assertThat(String.join(" ", recording.notes()))
                    .contains("column 1 (Date)", "a: read as price", "differences", "from percent", "e: read as level");
        }
    }

    @Test
    void aShareThatFallsToPenniesIsStillAPrice() throws IOException {
        for (int run = 0; run < 20; run++) {
            double[] price = DoubleStream.iterate(
                            12, value -> value * Math.exp(-0.01 + 0.04 * table.random.nextGaussian()))
                    .limit(ROWS)
                    .toArray();
            try (Source source =
                    table.open("Date,a", ROWS, row -> cells(day(row), Math.rint(1000 * price[row]) / 1000))) {
                assertThat(Account.of(source, Preparation.defaults()).roles()).containsEntry("a", Role.PRICE);
            }
        }
    }

    @Test
    void aJoinKeepsWhatEachFileSaysOfItsColumns() throws IOException {
        double[] price = table.prices(80);
        double[] rate = walk(4, 0, 0.01);
        Path share =
                table.write("share.csv", "Date,Close,Volume", ROWS, row -> cells(day(row), price[row], 5 + row % 3));
        Path bond = table.write("bond.csv", "Date,Yield", ROWS, row -> cells(day(row), rate[row]));
        try (Source source = TableFixture.open(ImportOptions.GUESSED, share, bond)) {
            Account account = Account.of(source, Preparation.defaults());
            assertThat(account.roles()).isEqualTo(Map.of("share", Role.PRICE, "bond", Role.YIELD));
            assertThat(account.notes())
                    .anyMatch(note -> note.endsWith("share.csv: Left out (other quote fields): Volume."));
        }
    }

    @Test
    void givenRolesOverruleEveryGuess() throws IOException {
        double[] price = table.prices(80);
        Path file = table.write(
                "a.csv",
                "Date,Paid,Open,Close,\"Oil, Brent\"",
                ROWS,
                row -> cells(day(row), day(row + 2), price[row], price[row], 2 * price[row]));
        ImportOptions options = roles("paid=time,Open=yield,Close=left-out,Oil, Brent=price");
        try (Source source = TableFixture.open(options, file)) {
            assertThat(dates(source)).startsWith(day(2).atStartOfDay());
            assertThat(Account.of(source, Preparation.defaults()).roles())
                    .isEqualTo(Map.of("Open", Role.YIELD, "Close", Role.LEFT_OUT, "Oil, Brent", Role.PRICE));
        }
        Recipe recipe = Recipe.of(List.of("a.csv")).with(options);
        assertThat(Recipe.of(recipe.files(), recipe.flags(), List.of()).options())
                .isEqualTo(options);
        assertThatThrownBy(() -> TableFixture.open(roles("Gold=price"), file))
                .hasMessageContaining("no column of numbers named 'Gold'");
        assertThatThrownBy(() -> roles("Gold")).hasMessageContaining("--roles must be pairs");
    }

    @Test
    void undatedColumnsTakeRolesToo() throws IOException {
        Path file = table.write("a.csv", "a,b", ROWS, row -> cells(1 + row % 2, 7 + row % 3));
        try (Source source = TableFixture.open(roles("a=price,b=level"), file)) {
            assertThat(Preparation.defaults().apply(source, Progress.NONE).read(0, 2))
                    .isDeepEqualTo(new double[][] {{Math.log(2), Math.log(0.5)}, {8, 9}});
        }
    }

    @ParameterizedTest
    @CsvSource({
        "2Y (bp), YIELD",
        "CDS_bp, YIELD",
        "Italy in basis points, YIELD",
        "Utilisation (%), YIELD",
        "BP, PRICE",
        "Oil major (BP), PRICE",
        "close_bp, PRICE",
        "Bund (% of par), PRICE"
    })
    void aUnitInTheNameTellsAYield(String name, Role role) throws IOException {
        double[] values = table.prices(90);
        try (Source source = table.open("Date," + name, ROWS, row -> cells(day(row), values[row]))) {
            assertThat(Account.of(source, Preparation.defaults()).roles().values())
                    .containsExactly(role);
        }
    }
}
