/** OpenFOAM's polyMesh folders. */
package org.meshconv.openfoam;
