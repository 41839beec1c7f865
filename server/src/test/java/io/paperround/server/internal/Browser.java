package io.paperround.server.internal;

import io.paperround.testing.Surroundings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.logging.Level;
import org.openqa.selenium.By;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium, which calls nothing but the test's own server. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(45);

    final ChromeDriver driver;

    Browser(Path profile, Path downloads) {
        // With both paths given, Selenium Manager is never run, so it downloads nothing and reports nothing.
        ChromeOptions options = new ChromeOptions()
                .setBinary(Surroundings.program("chromium").toFile())
                .addArguments(Surroundings.chromiumFlags(profile))
                .addArguments("--window-size=1366,900");
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        options.setCapability("goog:loggingPrefs", Map.of(LogType.BROWSER, "ALL"));
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(Surroundings.program("chromedriver").toFile())
                .build();
        driver = new ChromeDriver(service, options);
    }

    /** Tries again while the page is redrawn under it. */
    void await(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + PATIENCE.toNanos();
        WebDriverException last = null;
        while (System.nanoTime() - deadline < 0) {
            try {
                if (condition.getAsBoolean()) {
                    return;
                }
            } catch (WebDriverException e) {
                last = e;
            }
            driver.executeAsyncScript("setTimeout(arguments[0], 40)");
        }
        throw new AssertionError(
                "Waited in vain for " + what + ". The page reads:\n" + text("body") + "\n" + errors(), last);
    }

    void awaitText(String selector, String expected) {
        await(expected + " in " + selector, () -> text(selector).contains(expected));
    }

    WebElement find(String selector) {
        await(selector, () -> has(selector));
        return driver.findElement(By.cssSelector(selector));
    }

    boolean has(String selector) {
        return !driver.findElements(By.cssSelector(selector)).isEmpty();
    }

    /** The page may be redrawn between finding an element and reading it. */
    String text(String selector) {
        for (int tries = 1; ; tries++) {
            try {
                return driver.findElement(By.cssSelector(selector)).getText();
            } catch (StaleElementReferenceException e) {
                if (tries == 100) {
                    throw e;
                }
            }
        }
    }

    void click(String selector) {
        click(By.cssSelector(selector));
    }

    void click(By what) {
        await("a click on " + what, () -> {
            WebElement control = driver.findElement(what);
            boolean enabled = control.isEnabled();
            control.click();
            return enabled;
        });
    }

    /** Script errors and breaches of the content security policy since the last call. */
    List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .toList();
    }

    @Override
    public void close() {
        driver.quit();
    }
}
