package org.motorik.hamilton;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.motorik.api.Backend;
import org.motorik.api.Deformer;
import org.motorik.api.DualQuaternion;
import org.motorik.api.Influences;
import org.motorik.api.Motor;
import org.motorik.api.MotorBatch;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;
import org.motorik.api.Strategy;
import org.motorik.api.Twist;
import org.motorik.api.internal.BlockBatch;
import org.motorik.api.internal.KernelStrategy;

/** The backend named {@code hamilton}. It has no state: all instances are equal, and share their motors. */
public final class HamiltonBackend implements Backend {
    static final HamiltonBackend INSTANCE = new HamiltonBackend();

    /** Makes the backend without Guice. */
    public HamiltonBackend() {}

    @Override
    public String name() {
        return "hamilton";
    }

    @Override
    public Motor motor(Pose pose) {
        return HamiltonMotor.of(Quat.of(pose.rotation()), Quat.pure(pose.position()));
    }

    @Override
    public Motor exp(Twist twist) {
        return HamiltonMotor.exp(
                Quat.pure(twist.angular()).scaled(0.5),
                Quat.pure(twist.linear()).scaled(0.5));
    }

    @Override
    public DualQuaternion dualQuaternion(Quaternion real, Quaternion dual) {
        return new HamiltonElement(new DualQuat(Quat.of(real), Quat.of(dual)));
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(new ScLerp(), KenLerp.sep(), new Dlb(), KenLerp.of(KernelStrategy.DEFAULT_BETA));
    }

    @Override
    public MotorBatch newBatch(int size) {
        return new BlockBatch(Lanes.CODEC, size);
    }

    @Override
    public Optional<Deformer> deformer(Influences influences) {
        return Optional.of(new HamiltonDeformer(influences));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HamiltonBackend;
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
