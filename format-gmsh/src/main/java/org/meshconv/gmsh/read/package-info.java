/**
 * Reads .msh files. {@code MshParser} hands each section to its reader, which takes numbers from a
 * {@code NumberStream}, text or binary alike, and fills {@code ParsedSections}. {@code
 * MeshAssembler} then makes the mesh.
 */
package org.meshconv.gmsh.read;
