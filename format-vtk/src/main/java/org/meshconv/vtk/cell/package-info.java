/** Where the nodes of VTK's cells stand. */
package org.meshconv.vtk.cell;
