import org.jspecify.annotations.NullMarked;

/** What is built from motors, on any backend. */
@NullMarked
module org.motorik.motion {
    requires transitive org.motorik.api;
    requires ejml.ddense;
    requires static org.jspecify;

    exports org.motorik.motion.blending;
    exports org.motorik.motion.diagnosis;
    exports org.motorik.motion.evaluation;
    exports org.motorik.motion.skinning;
    exports org.motorik.motion.trajectory;
}
