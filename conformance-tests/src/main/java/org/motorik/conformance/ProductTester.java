package org.motorik.conformance;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.motorik.api.Backend;
import org.motorik.api.Motor;
import org.motorik.api.Pose;
import org.motorik.api.Quaternion;

/** The group laws, and agreement with EJML's matrix product. */
final class ProductTester {
    /** Rounding that is never corrected drifts past the bar within some hundreds of products. */
    private static final int CHAIN = 100_000;

    private ProductTester() {}

    static Tester of(Backend backend) {
        return Tester.of(
                "products",
                Check.forAll("the product is associative", 4, Samples.TRIPLES, triple -> {
                    Motor a = backend.motor(triple.pair().start());
                    Motor b = backend.motor(triple.pair().end());
                    Motor c = backend.motor(triple.third());
                    return Miss.of(a.times(b).times(c), a.times(b.times(c)), triple.scale());
                }),
                Check.forAll("the identity changes nothing on either side", 1, Samples.POSES, pose -> {
                    Motor m = backend.motor(pose);
                    return Math.max(
                            Miss.signed(m.times(backend.identity()).toPose(), pose, Miss.scale(pose)),
                            Miss.signed(backend.identity().times(m).toPose(), pose, Miss.scale(pose)));
                }),
                Check.forAll("the inverse undoes a motor on either side", 2, Samples.POSES, pose -> {
                    Motor m = backend.motor(pose);
                    return Math.max(
                            Miss.signed(m.times(m.inverse()).toPose(), Pose.IDENTITY, Miss.scale(pose)),
                            Miss.signed(m.inverse().times(m).toPose(), Pose.IDENTITY, Miss.scale(pose)));
                }),
                Check.forAll("the product is the matrix product", 2, Samples.PAIRS, pair -> {
                    Motor product = backend.motor(pair.start()).times(backend.motor(pair.end()));
                    DMatrixRMaj want = CommonOps_DDRM.mult(
                            pair.start().toMatrix(), pair.end().toMatrix(), null);
                    return Miss.of(product.toMatrix(), want, pair.scale());
                }),
                Check.forAll("the product has the sign of the quaternion product", 2, Samples.PAIRS, pair -> {
                    Pose got = backend.motor(pair.start())
                            .times(backend.motor(pair.end()))
                            .toPose();
                    Quaternion want = pair.start().rotation().times(pair.end().rotation());
                    return Miss.signed(got, Pose.of(got.position(), want), 1);
                }),
                Check.forAll("a long chain of products stays rigid", 1, Samples.POSES.subList(0, 6), pose -> {
                    Motor step = backend.motor(pose);
                    Motor chain = step;
                    for (int i = 0; i < CHAIN; i++) {
                        chain = chain.times(step);
                    }
                    return Miss.of(chain.toMatrix(), chain.toPose().toMatrix(), Miss.scale(chain.toPose()));
                }));
    }
}
