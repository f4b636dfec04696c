/** Checks and storage for Motorik's own backends. No part of the API, and no interpolation arithmetic. */
package org.motorik.api.internal;
