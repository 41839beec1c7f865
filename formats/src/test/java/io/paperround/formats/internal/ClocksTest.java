package io.paperround.formats.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.paperround.Peak;
import io.paperround.Window;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClocksTest {
    @ParameterizedTest
    @ValueSource(strings = {"6:30", "06:30:00", "6.30", "6:30 AM", " 6:30 a.m. ", "6h30"})
    void halfPastSix(String text) {
        assertThat(Clocks.time(text)).isEqualTo(23_400);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "6.5", "6:60", "630", "13:00 PM", "-6:00", "six"})
    void noTime(String text) {
        assertThat(Clocks.tryTime(text)).isEmpty();
    }

    @Test
    void shiftsAndPeaks() {
        assertThat(Clocks.shift("12:30 AM – 12 pm")).isEqualTo(new Window(1800, 12 * 3600));
        assertThat(Clocks.shift("22:00-06:00")).isEqualTo(new Window(22 * 3600, 30 * 3600));
        assertThat(Clocks.shift("05:00")).isEqualTo(Window.startingAt(5 * 3600));
        assertThat(Clocks.peak("08:00-10:00×1,3")).isEqualTo(new Peak(8 * 3600, 10 * 3600, 1.3));
    }
}
