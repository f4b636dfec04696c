/** Reads glTF 2.0 models: skeletons, meshes and clips. */
package org.motorik.formats.gltf;
