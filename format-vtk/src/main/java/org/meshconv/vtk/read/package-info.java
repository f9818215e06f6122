/** Reads .vtu files, with only what any plug-in can use. */
package org.meshconv.vtk.read;
