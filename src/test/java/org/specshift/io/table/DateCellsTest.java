package org.specshift.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateCellsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Fri, 15 Mar 2024|2024-03-15T00:00",
                "March 15th, 2024|2024-03-15T00:00",
                "15. März 2024|2024-03-15T00:00",
                "15 de marzo de 2024|2024-03-15T00:00",
                "15 juil. 2024|2024-07-15T00:00",
                "2024年3月15日|2024-03-15T00:00",
                "15MAR2024|2024-03-15T00:00",
                "Mar 2024|2024-03-01T00:00",
                "03/2024|2024-03-01T00:00",
                "Mar-24|2024-03-01T00:00",
                "03.2024|2024-03-01T00:00",
                "20240315 093000250|2024-03-15T09:30:00.25",
                "2024M3|2024-03-01T00:00",
                "2024 Mar|2024-03-01T00:00",
                "2024Q2|2024-04-01T00:00",
                "Q2 2024|2024-04-01T00:00",
                "2024-W11|2024-03-11T00:00",
                "1710460800250000|2024-03-15T00:00:00.25",
                "20240315 093000|2024-03-15T09:30",
                "3/15/24 1:05 PM|2024-03-15T13:05",
                "2024-03-15 00:00:00+09:00|2024-03-15T00:00",
                "2024-03-15 16:00 EST|2024-03-15T16:00"
            })
    void datesInAnySpelling(String cell, LocalDateTime date) {
        assertThat(DateCells.parse(cell, false)).isEqualTo(date);
    }
}
