/** SU2's native meshes. */
package org.meshconv.su2;
