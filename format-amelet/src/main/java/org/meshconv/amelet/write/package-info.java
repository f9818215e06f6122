/**
 * Writes files that the reference C library opens: the tree that the reader kept, or one that the
 * encoders make of a mesh from elsewhere.
 */
package org.meshconv.amelet.write;
