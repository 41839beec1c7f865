package io.paperround.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Stop;
import io.paperround.Vehicle;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkingDaysTest {
    @ParameterizedTest
    @CsvSource({
        "06:00-15:00,             08:00-09:00, 08:00-09:00",
        "06:00-15:00,             01:00-03:00, 01:00-03:00",
        "06:00,                   01:00-03:00, 01:00-03:00",
        "22:00-06:00,             01:00-03:00, 25:00-27:00",
        "22:00-06:00,             00:00-03:00, 00:00-27:00",
        "22:00-06:00,             23:00-02:00, 23:00-26:00",
        "22:00-06:00,             05:00-23:00, 05:00-23:00 29:00-47:00",
        "22:00-06:00,             12:00-13:00, 12:00-13:00",
        "22:00-06:00,             04:00,       28:00",
        "22:00-06:00,             20:00,       20:00",
        "01:00-08:00,             22:00-02:00, 00:00-02:00",
        "04:00-12:00 22:00-06:00, 05:00-05:30, 05:00-05:30 29:00-29:30"
    })
    void windowsFallOnTheDaysThatAreWorked(String shifts, String window, String expected) {
        WorkingDays days = new WorkingDays(Arrays.stream(shifts.split(" ", -1))
                .map(shift -> Vehicle.builder(shift).shift(Clocks.shift(shift)).build())
                .toList());
        Stop stop = Stop.builder("a").windows(List.of(Clocks.shift(window))).build();

        Stop moved = days.windows(stop);

        assertThat(moved.windows())
                .isEqualTo(Arrays.stream(expected.split(" ", -1))
                        .map(Clocks::shift)
                        .toList());
        assertThat(days.windows(moved).windows()).isEqualTo(moved.windows());
    }
}
