/**
 * Reads the /mesh category. {@code CategoryReader} has each chosen mesh parsed, and then joins
 * their groups and links in one model. Everything is also copied into a tree for the writer.
 */
package org.meshconv.amelet.read;
