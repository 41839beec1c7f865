package io.paperround.server.internal.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing here opens a socket. */
class AccessTest {
    @ParameterizedTest
    @ValueSource(strings = {"0.0.0.0", "::", "192.0.2.1", "127.0.0.1.other.example", "localhost.other.example", ""})
    void anyOtherAddressNeedsAToken(String host) {
        assertThatThrownBy(() -> new Access(host, 0, null, List.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("needs a token");
    }

    @Test
    void aProxysNameNeedsATokenAndATokenNeedsLetters() {
        assertThatThrownBy(() -> new Access("127.0.0.1", 0, null, List.of("plans.example")))
                .hasMessageContaining("needs a token");
        assertThatThrownBy(() -> new Access("0.0.0.0", 0, "", List.of())).isInstanceOf(InputException.class);
    }

    @Test
    void answersToAddressesAndTheNamesItWasGiven() {
        Access local = new Access("127.0.0.1", 0, null, List.of());
        Access shared = new Access("0.0.0.0", 0, "token", List.of("Plans.example"));
        List<String> hosts = List.of(
                "LOCALHOST",
                "[::1]:80",
                "192.0.2.1:8080",
                "plans.example",
                "other.example",
                "127.0.0.1.other.example",
                "a:b:c");

        assertThat(hosts.stream().filter(local::answersTo)).containsExactly("LOCALHOST", "[::1]:80");
        assertThat(hosts.stream().filter(shared::answersTo))
                .containsExactly("LOCALHOST", "[::1]:80", "192.0.2.1:8080", "plans.example");
    }
}
