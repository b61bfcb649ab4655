package org.tawara.numerics.internal.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FactorRenewalTest {
    private static final int LOAD_STEPS = 600;

    /** A factor ages evenly here, so the best policy is a fixed period, which a search finds. */
    @ParameterizedTest
    @CsvSource({"10, 1", "40, 1", "40, 3", "150, 2", "40, 0"})
    void costsLittleMoreThanTheBestFixedPeriod(int factorCost, int ageing) {
        FactorRenewal renewal = new FactorRenewal();
        double spent = 0;
        int age = 0;
        for (int step = 0; step < LOAD_STEPS; step++, age++) {
            renewal.beginLoadStep();
            for (int solve = 0; solve < 2; solve++) {
                if (renewal.isDue()) {
                    renewal.renewed(factorCost);
                    spent += factorCost;
                    age = 0;
                }
                renewal.solved(2 + ageing * age, 100);
                spent += 2 + ageing * age;
            }
        }
        double best = IntStream.rangeClosed(1, LOAD_STEPS)
                .mapToDouble(period -> (double) factorCost / period + 4 + ageing * (period - 1))
                .min()
                .orElseThrow();
        assertThat(spent / LOAD_STEPS).isLessThan(1.05 * best);
    }
}
