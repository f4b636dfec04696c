/** The spelling of numbers, shared with the command line. No part of the API. */
package org.motorik.formats.internal;
