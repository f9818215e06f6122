/**
 * Writes .msh files. {@code EntityClassifier} sorts a flat mesh's elements into entities, {@code
 * OutputTags} numbers nodes and elements, and the {@code SectionWriter} of a version encodes them.
 */
package org.meshconv.gmsh.write;
