/** Reads the curved quadrilaterals that SpecMesh and HOHQMesh write. */
package org.meshconv.ism;
