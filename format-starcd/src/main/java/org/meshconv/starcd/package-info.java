/** Reads STAR-CD's sets of text files: vertices, cells, boundary faces and names. */
package org.meshconv.starcd;
