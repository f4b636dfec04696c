package org.motorik.motion.skinning;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** A hierarchy of joints, with any number of roots. A joint is known by its index. Immutable and thread-safe. */
public final class Skeleton {
    private final List<Joint> joints;
    /** The indices, each parent before its children. */
    final int[] order;

    private Skeleton(List<Joint> joints, int[] order) {
        this.joints = joints;
        this.order = order;
    }

    /**
     * Returns the skeleton of joints in any order.
     *
     * @throws IllegalArgumentException if a parent does not exist, or a joint is its own ancestor
     */
    public static Skeleton of(List<Joint> joints) {
        List<Joint> all = List.copyOf(joints);
        int[] order = new int[all.size()];
        int placed = 0;
        int[] reachedFrom = new int[all.size()];
        Arrays.fill(reachedFrom, -1);
        for (int first = 0; first < all.size(); first++) {
            Deque<Integer> ancestors = new ArrayDeque<>();
            int joint = first;
            while (joint != Joint.NO_PARENT && reachedFrom[joint] < 0) {
                reachedFrom[joint] = first;
                ancestors.push(joint);
                int parent = all.get(joint).parent();
                if (parent < Joint.NO_PARENT || parent >= all.size()) {
                    throw new IllegalArgumentException("joint " + joint + " has the parent " + parent
                            + ", but there are " + all.size() + " joints");
                }
                joint = parent;
            }
            if (joint != Joint.NO_PARENT && !ancestors.isEmpty() && reachedFrom[joint] == first) {
                throw new IllegalArgumentException("joint " + joint + " is its own ancestor. Break the cycle");
            }
            for (int each : ancestors) {
                order[placed++] = each;
            }
        }
        return new Skeleton(all, order);
    }

    /** Returns the joints, as an unmodifiable list. */
    public List<Joint> joints() {
        return joints;
    }

    /** Returns a new posture with every joint at rest. */
    public Posture newPosture() {
        return new Posture(this);
    }

    int checkJoint(String user, int joint) {
        if (joint < 0 || joint >= joints.size()) {
            throw new IllegalArgumentException(
                    user + " names joint " + joint + ", but the skeleton has " + joints.size() + " joints");
        }
        return joint;
    }

    void checkOwns(Posture posture) {
        if (!posture.skeleton().equals(this)) {
            throw new IllegalArgumentException(
                    "the posture belongs to another skeleton. Make it with this one's newPosture()");
        }
    }
}
