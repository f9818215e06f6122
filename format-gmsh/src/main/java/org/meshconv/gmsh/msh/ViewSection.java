package org.meshconv.gmsh.msh;

import org.meshconv.model.Doubles;
import org.meshconv.model.Ints;

/**
 * A section of values, as the file has it. $ElementNodeData is carried along in this form, since
 * the mesh has no place for values that differ between the elements around a node.
 *
 * @param heading the view and its step
 * @param partition the partition that the values belong to, or 0
 * @param places the node or the element of each row
 * @param offsets where each row starts in the values, and where the last ends
 * @param values all components of each row in turn; in $ElementNodeData, of each of its nodes in
 *     the file's order
 */
public record ViewSection(
    ViewStep heading, long partition, Ints places, Ints offsets, Doubles values) {}
