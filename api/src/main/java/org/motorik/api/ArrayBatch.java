package org.motorik.api;

import java.util.Arrays;
import org.motorik.api.internal.Checks;

/** The batch of a backend that has no layout of its own: an array of motors. */
final class ArrayBatch implements MotorBatch {
    private final Backend backend;
    private final Motor[] motors;

    ArrayBatch(Backend backend, int size) {
        this.backend = backend;
        this.motors = new Motor[Checks.batchSize(size)];
        Arrays.fill(motors, backend.identity());
    }

    @Override
    public Backend backend() {
        return backend;
    }

    @Override
    public int size() {
        return motors.length;
    }

    @Override
    public Motor get(int index) {
        return motors[index];
    }

    @Override
    public void set(int index, Motor motor) {
        if (!motor.backend().name().equals(backend.name())) {
            throw Checks.foreign("motor", motor.backend(), backend);
        }
        motors[index] = motor;
    }
}
