/** What all readers of files share. The readers and writers are in the packages below. */
package org.motorik.formats;
