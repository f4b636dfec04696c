import org.jspecify.annotations.NullMarked;

/** Readers and writers of files. */
@NullMarked
module org.motorik.formats {
    requires transitive org.motorik.motion;
    requires com.fasterxml.jackson.core;
    requires ch.randelshofer.fastdoubleparser;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;

    exports org.motorik.formats;
    exports org.motorik.formats.trajectory;
}
