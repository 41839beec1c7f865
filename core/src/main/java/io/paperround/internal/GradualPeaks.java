package io.paperround.internal;

import io.paperround.Peak;
import io.paperround.Problem;

/** The arithmetic of peaks under {@link Peak.Rule#GRADUAL}, where a leg is driven partly at each speed. */
public final class GradualPeaks {
    private final Peak[] peaks;
    private final double firstStart;
    private final double lastEnd;

    /** Under the other rule it has no peaks, and so counts off-peak time. */
    public GradualPeaks(Problem problem) {
        peaks = problem.peakRule() == Peak.Rule.GRADUAL ? problem.peaks().toArray(new Peak[0]) : new Peak[0];
        firstStart = peaks.length == 0 ? 0 : peaks[0].from();
        lastEnd = peaks.length == 0 ? 0 : peaks[peaks.length - 1].until();
    }

    /** The seconds that so much off-peak driving takes from a departure. */
    public double slowed(double offPeak, double departure) {
        return departure >= lastEnd || offPeak <= firstStart - departure ? offPeak : slowedInPeaks(offPeak, departure);
    }

    private double slowedInPeaks(double offPeak, double departure) {
        double clock = departure;
        double left = offPeak;
        double lost = 0;
        for (Peak peak : peaks) {
            if (clock >= peak.until()) {
                continue;
            }
            if (clock < peak.from()) {
                left -= peak.from() - clock;
                clock = peak.from();
            }
            if (left <= 0) {
                break;
            }
            double covered = Math.min(left, (peak.until() - clock) / peak.factor());
            lost += covered * (peak.factor() - 1);
            left -= covered;
            clock = peak.until();
        }
        return offPeak + lost;
    }

    /** When so much off-peak driving must begin, to end at a given time. */
    public double latestDeparture(double offPeak, double arrival) {
        return arrival <= firstStart || arrival - offPeak >= lastEnd
                ? arrival - offPeak
                : latestInPeaks(offPeak, arrival);
    }

    private double latestInPeaks(double offPeak, double arrival) {
        double clock = arrival;
        double left = offPeak;
        for (int i = peaks.length - 1; i >= 0 && clock != Double.POSITIVE_INFINITY; i--) {
            Peak peak = peaks[i];
            if (clock - left >= peak.until()) {
                break;
            }
            if (clock > peak.from()) {
                left -= Math.max(0, clock - peak.until());
                clock = Math.min(clock, peak.until());
                double covered = Math.min(left, (clock - peak.from()) / peak.factor());
                left -= covered;
                clock -= covered * peak.factor();
            }
        }
        return clock - left;
    }

    /** The off-peak seconds of driving that are done between two times. */
    public double covered(double from, double until) {
        double covered = until - from;
        for (Peak peak : peaks) {
            double overlap = Math.min(until, peak.until()) - Math.max(from, peak.from());
            covered -= overlap > 0 ? overlap * (1 - 1 / peak.factor()) : 0;
        }
        return covered;
    }

    /** How many times longer driving takes at a time. */
    public double factorAt(double time) {
        for (Peak peak : peaks) {
            if (time >= peak.from() && time < peak.until()) {
                return peak.factor();
            }
        }
        return 1;
    }
}
