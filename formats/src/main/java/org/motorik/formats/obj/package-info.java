/** Writes meshes as Wavefront OBJ. */
package org.motorik.formats.obj;
