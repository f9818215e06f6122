/**
 * The changes that a user can ask for. Each takes a mesh and returns another, with its boundaries
 * and periodicity kept.
 */
package org.meshconv.ops.edit;
