package org.motorik.formats.trajectory;

import org.motorik.formats.internal.table.Stamps;
import org.motorik.formats.internal.table.Table;

/** The unit in which a file writes its times. */
public enum StampUnit {
    /** Seconds. */
    SECONDS("s", 1_000_000_000),
    /** Milliseconds. */
    MILLISECONDS("ms", 1_000_000),
    /** Microseconds. */
    MICROSECONDS("us", 1_000),
    /** Nanoseconds. */
    NANOSECONDS("ns", 1);

    private final String symbol;
    private final long nanos;

    StampUnit(String symbol, long nanos) {
        this.symbol = symbol;
        this.nanos = nanos;
    }

    /** Returns s, ms, us or ns. */
    public String symbol() {
        return symbol;
    }

    /** Returns the nanoseconds in one unit. */
    public long nanos() {
        return nanos;
    }

    /**
     * Returns the nanoseconds of a number in this unit, such as {@code 12}, {@code -0.5} or {@code 1.7e9}. Nothing
     * passes through a double. Digits below a nanosecond round to the nearest, halves away from zero.
     *
     * @throws NumberFormatException if the text is no number, or is over 292 years from zero
     */
    public long parse(String text) {
        try {
            return Stamps.decimal(text.strip(), nanos);
        } catch (NumberFormatException e) {
            throw new NumberFormatException(Table.quote(text) + " " + e.getMessage());
        }
    }
}
