/** Structured zones: their implicit nodes, cells and boxes of indices. */
package org.meshconv.ops.structured;
