/**
 * The Gmsh format and its options. The work is done below: {@code read} parses, {@code write}
 * encodes, and {@code msh} has the format's own terms, which both use.
 */
package org.meshconv.gmsh;
