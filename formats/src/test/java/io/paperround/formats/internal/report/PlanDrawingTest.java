package io.paperround.formats.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.paperround.Location;
import io.paperround.formats.internal.report.Labels.Label;
import io.paperround.formats.internal.summary.Stay;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class PlanDrawingTest {
    @Test
    void aDrawingIsAnSvgFileOfItsOwnWithTownsNamed() throws Exception {
        String svg = PlanDrawing.svg(Rounds.small("&").plan(), 600, 400);

        assertThat(Rounds.xml(svg).getDocumentElement().getTextContent()).contains("Alton&", "Brill&", "van&", " km");
    }

    @Test
    void aNumberedTownIsCalledATown() {
        assertThat(Stay.title("5")).isEqualTo("Town 5");
        assertThat(Stay.title("5 Ways")).isEqualTo("5 Ways");
    }

    @Test
    void northIsUpAndTheScaleIsTrue() {
        Location south = Location.latLon(60, 10);
        Location north = Location.latLon(60.1, 10);
        Frame frame = new Frame(List.of(south, north), List.of(), 600, 400);

        double pixels = frame.spot(south).y() - frame.spot(north).y();
        assertThat(pixels * frame.unitsAPixel()).as("a tenth of a degree").isCloseTo(11_130, within(20.0));
    }

    @Test
    void aRoundAcrossTheDateLineStaysInOnePiece() {
        Frame frame = new Frame(List.of(Location.latLon(0, 179.9), Location.latLon(0, -179.9)), List.of(), 600, 400);

        assertThat(frame.unitsAPixel() * frame.width).isLessThan(30_000);
    }

    @Test
    void aFarUnservedStopDoesNotShrinkTheMap() {
        List<Location> served = List.of(Location.latLon(43, -3), Location.latLon(43.1, -3));

        assertThat(new Frame(served, List.of(Location.latLon(0, 0)), 600, 400).scale)
                .isEqualTo(new Frame(served, List.of(), 600, 400).scale);
    }

    @Test
    void anOutlineLeavesOutInnerPoints() {
        List<Spot> town = List.of(new Spot(0, 0), new Spot(4, 0), new Spot(1, 1), new Spot(0, 4));

        assertThat(Shapes.outline(town).toString()).contains("4 0", "0 4").doesNotContain("1 1");
    }

    @Test
    void labelsNeverCoverEachOtherAndTheRestWaitForAZoom() {
        Random random = new Random(1);
        Labels labels = new Labels(new Frame(List.of(Location.point(0, 0)), List.of(), 600, 400));
        for (int town = 0; town < 200; town++) {
            Box subject = Box.centred(random.nextDouble(600), random.nextDouble(400), 0, 0);
            labels.add(new Label("Town", subject, 4, Labels.NO_ROUTE, false, 0));
        }
        String svg = labels.draw(16).toString();

        List<Box> shown = new ArrayList<>();
        Pattern.compile("translate\\((\\S+) (\\S+)\\)\"><g class=\"fixed\"><text x=\"(\\S+)\" y=\"(\\S+)\"")
                .matcher(svg)
                .results()
                .forEach(label -> {
                    double x = Double.parseDouble(label.group(1)) + Double.parseDouble(label.group(3));
                    double y = Double.parseDouble(label.group(2)) + Double.parseDouble(label.group(4));
                    assertThat(shown).noneMatch(Box.centred(x, y, 30, 14)::overlaps);
                    shown.add(Box.centred(x, y, 30, 14));
                });
        assertThat(shown).hasSizeBetween(20, 199);
        assertThat(svg.split(">Town<", -1)).hasSize(201);
    }

    @Test
    void numbersAreWrittenAsAFormatterWould() {
        Random random = new Random(2);
        for (int trial = 0; trial < 10_000; trial++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(-3, 5));
            String expected = new BigDecimal(number)
                    .setScale(2, RoundingMode.HALF_UP)
                    .stripTrailingZeros()
                    .toPlainString();

            assertThat(new Markup().add("{}", number)).hasToString(expected);
        }
    }
}
