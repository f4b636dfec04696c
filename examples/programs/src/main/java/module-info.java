import org.jspecify.annotations.NullMarked;

/** Short programs that use Motorik. */
@NullMarked
module org.example.programs {
    requires org.motorik.formats;
    requires org.motorik.hamilton;
    requires org.motorik.pga;
    requires static org.jspecify;

    opens org.example.programs to
            com.google.guice;
}
