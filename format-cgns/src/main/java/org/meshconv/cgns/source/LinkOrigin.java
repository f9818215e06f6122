package org.meshconv.cgns.source;

import org.meshconv.model.Link;

/**
 * The connection that a link was read from.
 *
 * @param path the node's path
 * @param link the link as it was read, or as scaling and shifting have made it since
 */
public record LinkOrigin(String path, Link link) {}
