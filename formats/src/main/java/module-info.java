import org.jspecify.annotations.NullMarked;

/** Readers and writers of files. */
@NullMarked
module org.motorik.formats {
    requires transitive org.motorik.motion;
    requires com.fasterxml.jackson.core;
    requires com.fasterxml.jackson.databind;
    requires jgltf.impl.v2;
    requires jgltf.model;
    requires ch.randelshofer.fastdoubleparser;
    requires de.siegmar.fastcsv;
    requires static org.jspecify;

    exports org.motorik.formats;
    exports org.motorik.formats.gltf;
    exports org.motorik.formats.internal to
            org.motorik.cli;
    exports org.motorik.formats.obj;
    exports org.motorik.formats.trajectory;
}
