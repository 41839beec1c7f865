package io.paperround.formats.internal.sheet;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.Break;
import io.paperround.BreakAfterDriving;
import io.paperround.InputException;
import io.paperround.Window;
import io.paperround.formats.internal.sheet.values.BadValue;
import io.paperround.formats.internal.sheet.values.Breaks;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreaksTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "30 min 11:00-13:00",
                "30min@11:00-13:00",
                "30m@11-13",
                "0:30 11:00 – 13:00",
                "0,5 h 11.00-13.00",
                "30@1100-1300",
                "1800@11:00-13:00",
                "11:00-13:00 (30 min)",
                "11:00-13:00: 30 min",
                "Lunch: 30 minutes between 11am and 1pm",
                "30 min 11-1pm",
                "30 min from 11:00 to 13:00",
                "30' 11h-13h",
                "30 minutos entre las 11:00 y las 13:00",
                "30 min de 11h à 13h",
                "30 Min. zwischen 11 und 13 Uhr",
                "30 minuti dalle 11 alle 13",
                "30 minuten tussen 11:00 en 13:00"
            })
    void aBreakInAWindow(String text) {
        assertThat(Breaks.read(text, null))
                .isEqualTo(new Breaks(List.of(Break.of(1800, new Window(39_600, 46_800))), null));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "45 min after 4.5 h",
                "45min after 4h30",
                "0:45 after 4:30",
                "45 after 270",
                "45 min break every 4.5 hours of driving",
                "45 Min nach 4,5 Std Lenkzeit",
                "45 min nach 4 Std 30 Min",
                "45 min après 4h30 de conduite",
                "45 min tras 4,5 h",
                "45 min after 4:30 h"
            })
    void aBreakAfterDriving(String text) {
        assertThat(Breaks.read(text, null)).isEqualTo(new Breaks(List.of(), new BreakAfterDriving(16_200, 2700)));
    }

    @Test
    void severalAndTheRarerKinds() {
        Breaks breaks = Breaks.read(
                "12:00-12:45; 1 h 9-10 or 14-15, 15 min at 16:00 | 10 min always\n20 min 23:30-00:30", null);

        assertThat(breaks.timed())
                .containsExactly(
                        Break.of(2700, new Window(43_200, 43_200)),
                        new Break(3600, List.of(new Window(32_400, 36_000), new Window(50_400, 54_000)), false),
                        Break.of(900, new Window(57_600, 57_600)),
                        new Break(600, List.of(), true),
                        Break.of(1200, new Window(84_600, 88_200)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "30 min",
                "30",
                "yes",
                "2 x 15 min 9-10",
                "30 min 11-13 Mon-Fri",
                "30 min after 11:00",
                "30 min after 6 h of work",
                "30 min 13:00-11:00",
                "0 min 11-13",
                "at 12:00",
                "after 4.5 h",
                "30 min 11:00-25:61",
                "15 min 9-10 30 min 12-13",
                "12:00-12:00",
                "-30 min 11-13"
            })
    void whatIsNotSureIsRefused(String text) {
        assertThatThrownBy(() -> Breaks.read(text, null)).isInstanceOfAny(BadValue.class, InputException.class);
    }
}
