/**
 * Text tables as people save them, with no knowledge of what the columns mean. Bytes become characters in {@code
 * Decoding}, lines in {@code Lines} and cells in {@code Row}; {@code Head} finds the separator and where the data
 * starts; {@code Table} is the front door. Not exported, and nothing here is thread-safe.
 */
package org.motorik.formats.internal.table;
