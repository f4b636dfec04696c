package org.motorik.pga;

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

/**
 * The backend named {@code pga}. It has no state: all instances are equal, and share their motors. Its motors print
 * as their blades, as in {@code 1 - e01}.
 */
public final class PgaBackend implements Backend {
    static final PgaBackend INSTANCE = new PgaBackend();

    /** Makes the backend without Guice. */
    public PgaBackend() {}

    @Override
    public String name() {
        return "pga";
    }

    @Override
    public Motor motor(Pose pose) {
        return new PgaMotor(Even.rotor(pose.rotation()).translatedBy(pose.position()));
    }

    @Override
    public Motor exp(Twist twist) {
        return new PgaMotor(Bivector.of(twist).exp());
    }

    @Override
    public DualQuaternion dualQuaternion(Quaternion real, Quaternion dual) {
        return EvenElement.of(real, dual);
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(new PgaScLerp(), PgaKenLerp.sep(), new PgaDlb(), PgaKenLerp.of(KernelStrategy.DEFAULT_BETA));
    }

    @Override
    public MotorBatch newBatch(int size) {
        return new BlockBatch(BladeLanes.CODEC, size);
    }

    @Override
    public Optional<Deformer> deformer(Influences influences) {
        return Optional.of(new PgaDeformer(influences));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PgaBackend;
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
