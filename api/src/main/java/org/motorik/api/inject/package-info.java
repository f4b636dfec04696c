/** Guice modules that bind a backend and its strategies. */
package org.motorik.api.inject;
