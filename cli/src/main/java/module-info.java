import org.jspecify.annotations.NullMarked;

/** The {@code motorik} command. It has no API. */
@NullMarked
module org.motorik.cli {
    requires com.fasterxml.jackson.core;
    requires info.picocli;
    requires jdk.httpserver;
    requires org.motorik.formats;
    requires org.motorik.hamilton;
    requires org.motorik.pga;
    requires static org.jspecify;

    uses org.motorik.api.Backend;
    uses org.motorik.api.Strategy;

    opens org.motorik.cli to
            info.picocli;
}
