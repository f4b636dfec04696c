package org.motorik.conformance;

import java.util.List;
import org.motorik.api.Pose;
import org.motorik.api.QuaternionOrder;

/** One strategy on two backends. Each is within a bar of the truth, so they are within two of each other. */
final class AgreementTester {
    private AgreementTester() {}

    static Tester of(Subject one, Subject other, List<Pair> pairs) {
        String law = one + " agrees with " + other;
        return Tester.of(
                law,
                Check.measuring(
                        law,
                        2,
                        List.of(Form.SCALAR, Form.BATCH),
                        (form, worst) -> compare(form, one, other, pairs, worst)),
                matrices(one, other, pairs));
    }

    static Check matrices(Subject one, Subject other, List<Pair> pairs) {
        return Check.forAll(
                one + " agrees with " + other + " as matrices",
                2,
                pairs,
                pair -> Miss.of(one.at(pair).toMatrix(), other.at(pair).toMatrix(), pair.scale()));
    }

    static void compare(Form form, Subject one, Subject other, List<Pair> pairs, Worst worst) {
        double[] got = form.evaluate(one, pairs);
        double[] want = form.evaluate(other, pairs);
        for (int i = 0; i < pairs.size(); i++) {
            Pose wanted = PoseArrays.read(want, 7 * i, QuaternionOrder.WXYZ);
            worst.add(
                    List.of(form, pairs.get(i)),
                    Miss.of(got, i, wanted, pairs.get(i).scale()));
        }
    }
}
