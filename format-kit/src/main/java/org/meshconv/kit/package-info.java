/**
 * Holds a format to what meshconv promises of all. Its author extends {@link
 * org.meshconv.kit.FormatConformance} in a test.
 */
package org.meshconv.kit;
