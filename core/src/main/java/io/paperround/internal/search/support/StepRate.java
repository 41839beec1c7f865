package io.paperround.internal.search.support;

/**
 * Measures the steps a second of one thread. The quickest interval counts, since the JIT compiler and other programs only
 * ever slow one down. Only one thread may record, and others may ask only between epochs.
 */
public final class StepRate {
    private final ParallelParameters.Measurement parameters;
    private long steps;
    private double seconds;
    private double allSeconds;
    private double quickest;

    public StepRate(ParallelParameters.Measurement parameters) {
        this.parameters = parameters;
    }

    public void record(long moreSteps, double taken) {
        steps += moreSteps;
        seconds += taken;
        allSeconds += taken;
        if (seconds >= parameters.intervalSeconds()) {
            quickest = Math.max(quickest, steps / seconds);
            steps = 0;
            seconds = 0;
        }
    }

    /** While the JIT compiler is still at work, the assumed rate stands as far as the measured one may yet reach it. */
    public double perSecond(double assumed) {
        double mayGain = allSeconds < parameters.warmSeconds() ? parameters.gainWhileCold() : 1;
        return quickest == 0 ? assumed : Math.max(quickest, Math.min(assumed, mayGain * quickest));
    }
}
