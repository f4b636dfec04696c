/** The command line: a file for each command, and mixins for the options that commands share. */
package org.motorik.cli;
