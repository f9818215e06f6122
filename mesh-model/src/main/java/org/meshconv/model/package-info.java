/**
 * The neutral mesh that every format is read into and written from.
 *
 * <p>A {@link org.meshconv.model.Mesh} is zones, the links between them, named groups and fields.
 * All are immutable and validated when built, and bulk data is flat primitive arrays whose indices
 * count from 0. {@link org.meshconv.model.MeshBuilder} is the short way to make one. {@link
 * org.meshconv.model.ElementType} says where an element's nodes stand, and the subclasses of {@link
 * org.meshconv.model.MeshException} say why something was refused.
 */
package org.meshconv.model;
