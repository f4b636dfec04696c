/** {@code motorik view}: a page that only draws, the samples that it draws, and the server between them. */
package org.motorik.cli.view;
