/**
 * Structured zones: their implicit nodes and cells, boxes of indices, and the nodes that blocks
 * share. Indices count from 0, with i running fastest.
 */
package org.meshconv.ops.structured;
