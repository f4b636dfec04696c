import org.jspecify.annotations.NullMarked;

/** Rigid motions as motors of projective geometric algebra. */
@NullMarked
module org.motorik.pga {
    requires transitive org.motorik.api;
    requires static org.jspecify;

    exports org.motorik.pga;
}
