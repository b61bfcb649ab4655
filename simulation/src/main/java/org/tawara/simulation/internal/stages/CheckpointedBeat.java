package org.tawara.simulation.internal.stages;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tawara.electromechanics.internal.CoupledContraction;
import org.tawara.mechanics.internal.solver.Beat;
import org.tawara.numerics.internal.Notices;
import org.tawara.numerics.internal.Progress;
import org.tawara.numerics.internal.SavedState;
import org.tawara.simulation.internal.checkpoints.Checkpoints;

/**
 * Runs a beat from one checkpoint to the next, after replaying those that exist. A monodomain that runs along has one
 * more checkpoint, which is replaced each time, since it may be a hundred times larger than the wall's.
 */
record CheckpointedBeat(
        Beat beat, Optional<CoupledContraction> wave, Checkpoints checkpoints, String name, Notices notices) {
    private static final String INTERVALS = "legs";

    /** Returns how many intervals there were. */
    int replay(Progress progress) {
        if (wave.isEmpty()) {
            return replay(Integer.MAX_VALUE, progress);
        }
        // The wave fits only the interval that it was saved after, so all before that must be sound.
        Optional<SavedState> saved = checkpoints
                .find(name + "-wave", notices)
                .filter(state -> IntStream.range(0, (int) state.get(INTERVALS)[0])
                        .allMatch(interval ->
                                checkpoints.find(name + "-" + interval, notices).isPresent()));
        saved.ifPresent(wave.get()::restoreWave);
        return saved.map(state -> replay((int) state.get(INTERVALS)[0], progress))
                .orElse(0);
    }

    /** Solves the rest, after so many intervals. */
    void finish(int done, Progress progress) {
        for (int interval = done; !beat.finished(); ) {
            // A wave's frames and slow states follow its checkpoints, so these must not move.
            checkpoints.store(name + "-" + interval++, beat.runInterval(progress, wave.isPresent() ? 1 : 2));
            if (wave.isPresent()) {
                checkpoints.store(name + "-wave", wave.get().saveWave().put(INTERVALS, interval));
            }
        }
    }

    private int replay(int most, Progress progress) {
        int intervals = 0;
        for (; intervals < most && !beat.finished(); intervals++) {
            Optional<SavedState> interval = checkpoints.find(name + "-" + intervals, notices);
            if (interval.isEmpty()) {
                break;
            }
            beat.replay(interval.get(), progress);
        }
        return intervals;
    }
}
