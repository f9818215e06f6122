/**
 * Helps to write a format. A reader parses with {@link org.meshconv.plugin.TextInput}, and may
 * build its mesh with {@link org.meshconv.plugin.FaceMeshBuilder}. A {@link
 * org.meshconv.plugin.FittedWriter} asks for a {@link org.meshconv.plugin.MeshForm}, and encodes
 * that with {@link org.meshconv.plugin.TextOutput}.
 */
package org.meshconv.plugin;
