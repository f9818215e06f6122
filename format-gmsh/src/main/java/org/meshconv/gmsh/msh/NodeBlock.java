package org.meshconv.gmsh.msh;

/**
 * Consecutive nodes that lie on one entity.
 *
 * @param dimension the entity's dimension
 * @param entity the entity's tag
 * @param count the number of nodes
 */
public record NodeBlock(int dimension, int entity, int count) {}
