/**
 * The terms of a .msh file that reading and writing share: element codes, tags, entities, physical
 * groups and periodic entries, and the attachment that carries them from an input to an output.
 */
package org.meshconv.gmsh.msh;
