package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.paperround.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SparkMasterTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "master:7077", "spark://master", "spark://127.0.0.1:65536", "local[0]", "--conf"})
    void refusesWhatIsNoMaster(String url) {
        assertThatThrownBy(() -> new SparkMaster(url).requireReachable()).isInstanceOf(InputException.class);
    }

    @Test
    void knowsALocalMastersCores() {
        assertThat(new SparkMaster("local").localCores()).isEqualTo(1);
        assertThat(new SparkMaster("local[4,2]").localCores()).isEqualTo(4);
        assertThat(new SparkMaster("spark://127.0.0.1:7077").isLoopback()).isTrue();
        assertThat(new SparkMaster("spark://master:7077").isLoopback()).isFalse();
    }

    @Test
    void oneMasterThatAnswersIsEnough() throws IOException {
        InetAddress here = InetAddress.getByName("127.0.0.1");
        try (ServerSocket running = new ServerSocket(0, 1, here)) {
            String stopped;
            try (ServerSocket socket = new ServerSocket(0, 1, here)) {
                stopped = "spark://127.0.0.1:" + socket.getLocalPort();
            }
            assertThatThrownBy(new SparkMaster(stopped)::requireReachable)
                    .hasMessageStartingWith("No Spark master answers at " + stopped);
            assertThatCode(new SparkMaster(stopped + ",127.0.0.1:" + running.getLocalPort())::requireReachable)
                    .doesNotThrowAnyException();
        }
    }
}
