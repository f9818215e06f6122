/**
 * Writes VTK's unstructured grids. {@code VtuWriter} chooses what is shown and reports the rest,
 * {@code GridEncoder} and {@code CellArrays} turn that into arrays, and {@code VtuFile} stores
 * them. {@code CellType} has VTK's codes and node orders.
 */
package org.meshconv.vtk;
