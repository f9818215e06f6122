/** Plot3D grids and their neutral map files. */
package org.meshconv.plot3d;
