import org.jspecify.annotations.NullMarked;

/** The test kit for backends and strategies. */
@NullMarked
module org.motorik.conformance {
    requires transitive org.motorik.api;
    requires transitive org.junit.jupiter.api;
    requires ejml.ddense;
    requires static org.jspecify;

    exports org.motorik.conformance;
}
