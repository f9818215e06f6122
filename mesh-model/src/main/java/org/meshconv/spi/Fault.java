package org.meshconv.spi;

/**
 * Something that a file states and that its own mesh contradicts.
 *
 * @param kind what is wrong, as a phrase that fits all faults of its kind
 * @param detail this case in the file's own terms, with a position if it has one
 * @param element the element concerned, counted through all zones of the mesh as read, or -1
 */
public record Fault(String kind, String detail, int element) {}
