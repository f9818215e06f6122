/**
 * Mends that complete or correct a tree from its own redundant facts. They change only the open
 * file's view of its nodes, so the reader and any copy of the tree see the same.
 */
package org.meshconv.cgns.repair;
