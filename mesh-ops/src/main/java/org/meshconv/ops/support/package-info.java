/**
 * The lowest layer: growing arrays, tables, sorting and loops on several threads. Nothing here
 * knows a mesh.
 */
package org.meshconv.ops.support;
