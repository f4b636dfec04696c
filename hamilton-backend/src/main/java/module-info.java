import org.jspecify.annotations.NullMarked;

/** Rigid motions as Hamilton dual quaternions. */
@NullMarked
module org.motorik.hamilton {
    requires transitive org.motorik.api;
    requires static org.jspecify;

    exports org.motorik.hamilton;
}
