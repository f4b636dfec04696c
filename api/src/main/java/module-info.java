import org.jspecify.annotations.NullMarked;

/** Motorik's values and interfaces. Start at {@link org.motorik.api.Backend}. */
@NullMarked
module org.motorik.api {
    requires transitive com.google.guice;
    requires transitive ejml.core;
    requires ejml.ddense;
    // Guice is an automatic module, and so cannot ask for these itself.
    requires com.google.common;
    requires jakarta.inject;
    requires static jdk.management;
    requires static org.jspecify;

    exports org.motorik.api;
    exports org.motorik.api.convention;
    exports org.motorik.api.inject;
    exports org.motorik.api.internal to
            org.motorik.hamilton,
            org.motorik.pga;
}
