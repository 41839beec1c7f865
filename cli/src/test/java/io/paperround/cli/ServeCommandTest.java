package io.paperround.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServeCommandTest {
    @TempDir
    Path folder;

    private ProcessBuilder serve(String options) {
        ProcessBuilder process = new Desk(folder).process("-XX:+UseSerialGC", "serve --port 0 " + options);
        process.environment().remove("PAPERROUND_TOKEN");
        return process;
    }

    @Test
    void anotherAddressWithNoTokenIsRefusedBeforeAnythingIsOpened() throws Exception {
        Desk.Result result =
                new Desk(folder).await(serve("--host 192.0.2.1 --data @plans").start());

        assertThat(result.status()).isEqualTo(Exit.BAD_INPUT);
        assertThat(result.err()).contains("needs a token");
        assertThat(folder.resolve("plans")).doesNotExist();
    }

    @Test
    void printsItsAddressAndEndsCleanlyWhenAsked() throws Exception {
        Process server = serve("--data @plans --tiles none")
                .redirectOutput(ProcessBuilder.Redirect.PIPE)
                .start();
        try {
            String line = server.inputReader().readLine();
            assertThat(line).matches("Paperround is at http://127\\.0\\.0\\.1:\\d+");
            try (InputStream health = URI.create(line.substring(line.indexOf("http")) + "/health")
                    .toURL()
                    .openStream()) {
                assertThat(health).hasContent("{\"status\":\"ok\"}");
            }
            server.destroy();

            assertThat(server.waitFor()).isEqualTo(Exit.DONE);
            assertThat(folder.resolve("plans/jobs.db")).isRegularFile();
        } finally {
            server.destroyForcibly();
        }
    }
}
