/**
 * What a mesh carries along of the CGNS file that it came from: the whole tree, and which node each
 * zone, group, link and field was read from. The reader makes it, and the writer starts from it.
 */
package org.meshconv.cgns.source;
