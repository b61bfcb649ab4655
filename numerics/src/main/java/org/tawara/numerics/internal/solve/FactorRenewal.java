package org.tawara.numerics.internal.solve;

/**
 * Decides when a new factor is cheaper than going on with the old one. Its measure is the iterations spent on each
 * digit by which a residual falls. It counts operations, not seconds, so that runs repeat exactly.
 *
 * <p>It is mostly the motion from one equilibrium to the next that makes a factor stale. So the factor is renewed as a
 * load step begins, where all of that step gains by it, and within one only if it has become much worse.
 */
final class FactorRenewal {
    /** Within a load step, the factor goes once a digit costs this many times the mean. */
    private static final double TOLERATED = 1.5;

    /** A solve costs an iteration however little it has to gain, so it counts for at least this many digits. */
    private static final double LEAST_DIGITS = 0.5;

    /** Iterations overshoot their target, by about this many digits. */
    private static final double OVERSHOOT = 0.2;

    private boolean due = true;

    /** Since the factor was made, its own cost included. */
    private double spent;

    private double digits;
    private double spentInStep;
    private double digitsInStep;

    /** The iterations a digit in the load step before. */
    private double lastRate;

    boolean isDue() {
        return due;
    }

    void demand() {
        due = true;
    }

    /** Notes a new factor, and what it cost in iterations. */
    void renewed(double cost) {
        due = false;
        spent = cost;
        digits = 0;
        spentInStep = 0;
        digitsInStep = 0;
        lastRate = 1;
    }

    /** Whether the coming load step, by the trend of the last two, would raise the mean cost of a digit. */
    boolean isDueAtNextLoadStep() {
        double rate = spentInStep / digitsInStep;
        return due || (digitsInStep > 0 && rate + Math.max(0, rate - lastRate) > spent / digits);
    }

    void beginLoadStep() {
        due = isDueAtNextLoadStep();
        if (digitsInStep > 0) {
            lastRate = spentInStep / digitsInStep;
            spentInStep = 0;
            digitsInStep = 0;
        }
    }

    /** Notes a linear solve that had to bring its residual down by so many times. */
    void solved(int iterations, double reduction) {
        double gained = Math.max(LEAST_DIGITS, Math.log10(reduction) + OVERSHOOT);
        spent += iterations;
        digits += gained;
        spentInStep += iterations;
        digitsInStep += gained;
        due = iterations / gained > TOLERATED * spent / digits;
    }
}
