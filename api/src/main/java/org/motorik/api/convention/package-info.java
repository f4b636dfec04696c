/**
 * Other people's conventions: axes, frames, and the order of stored numbers. All types are immutable, and need no
 * backend.
 */
package org.motorik.api.convention;
