/**
 * The library's front door. {@link org.meshconv.convert.MeshConv} reads, writes and converts
 * meshes, {@link org.meshconv.convert.Editor} changes them, and {@link
 * org.meshconv.convert.Geometries} has ready-made functions for deforming and curving.
 */
package org.meshconv.convert;
