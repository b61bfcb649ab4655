package org.tawara.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tawara.numerics.InputException;
import org.tawara.numerics.Released;

class ActiveStressTest {
    private static final String[] TWO_VENTRICLES = {
        "solver.tolerance=1e-4",
        "mesh.size=20",
        "mesh.ventricles=2",
        "material.law=guccione",
        "prestress.method=unloading",
        "prestress.pressure=0.6",
        "supports.base.kind=energy-consistent",
        "supports.epicardium.normal_stiffness=0.2",
        "supports.epicardium.tangential_stiffness=0.02",
        "supports.epicardium.normal_damping=20",
        "mechanics.density=1000",
        "contraction.model=tension-curve",
        "contraction.tension=[[0, 0], [120, 60], [220, 60], [350, 0]]",
        "circulation.model=closed-loop",
        "circulation.beats=2",
        "circulation.period=800"
    };

    @TempDir
    Path out;

    @Test
    void twoVentriclesKeepTheirBloodAndResumeToTheSameBits() throws IOException {
        Results results = Study.of(Small.control(TWO_VENTRICLES)).withThreads(2).run(out);
        assertThat(Small.figure(results, "control.blood_drift_percent")).isCloseTo(0, within(0.01));
        assertThat(results.warnings()).anyMatch(warning -> warning.contains("not yet periodic"));
        assertThat(Small.figure(results, "control.rv_peak_pressure_kpa"))
                .isLessThan(Small.figure(results, "control.peak_pressure_kpa") / 2);
        assertEjects(results, "", 45.568, 75.267);
        assertEjects(results, "rv_", 65.257, 84.626);
        Released.holdsKeys(
                "summary-closed-loop", Small.json(out.resolve("summary.json")).at("/scenarios/control"));
        String trace = Files.readString(out.resolve("control/rv_pv.csv"));
        try (Stream<Path> legs = Files.list(out.resolve("checkpoints"))) {
            Files.delete(legs.filter(file -> file.toString().endsWith("-5.chk"))
                    .findFirst()
                    .orElseThrow());
        }
        Small.Heard heard = new Small.Heard();
        Study.of(Small.control(TWO_VENTRICLES)).withListener(heard).resuming().run(out);
        assertThat(heard.notes).anyMatch(note -> note.endsWith("of beat 2"));
        assertThat(out.resolve("control/rv_pv.csv")).hasContent(trace);
    }

    /** Against the swing of the volume in the trace, and against release 0.1.0 at a residual of 1e-8. */
    private void assertEjects(Results results, String side, double releasedEf, double releasedStroke)
            throws IOException {
        double[] volumes = Files.readAllLines(out.resolve("control/" + side + "pv.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(row -> !row[3].equals("filling"))
                .mapToDouble(row -> Double.parseDouble(row[2]))
                .toArray();
        double full = Arrays.stream(volumes).max().orElseThrow();
        double swing = full - Arrays.stream(volumes).min().orElseThrow();
        assertThat(Small.figure(results, "control." + side + "stroke_volume_ml"))
                .isCloseTo(swing, within(0.05))
                .isCloseTo(releasedStroke, within(0.01));
        assertThat(Small.figure(results, "control." + side + "ef_percent"))
                .isCloseTo(100 * swing / full, within(0.05))
                .isCloseTo(releasedEf, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"prestrain", "unloading", "tensor"})
    void eachPreloadMakesTheImageCarryItsPressure(String method) {
        Results results = Study.of(Small.control(
                        "prestress.method=" + method,
                        "prestress.tolerance=0.05",
                        "material.law=neo-hooke",
                        "material.mu=30",
                        "prestress.pressure=1"))
                .prestress(out);
        assertThat(results.value("prestress.cavity_ml").orElseThrow()).isCloseTo(137, within(0.5));
    }

    @Test
    void anUnloadedWallIsInflatedFromTheImagesPressure() {
        Results results = Study.of(Small.control(
                        "prestress.method=unloading",
                        "material.law=guccione",
                        "prestress.image_pressure=0.6",
                        "prestress.pressure=1.2"))
                .prestress(out);
        assertThat(results.value("prestress.cavity_ml").orElseThrow()).isGreaterThan(150);
    }

    @Test
    void whatTheDecksCannotHoldIsNotExported() {
        assertThatThrownBy(() -> SolverExport.of(Small.control("mechanics.density=1000"), "calculix")
                        .write(out, 1, new Listener() {}))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("[mechanics]");
        assertThatThrownBy(() -> Study.of(Small.control("supports.base.kind=free")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("tangential_stiffness");
    }
}
