/**
 * What a format implements, and what it is handed.
 *
 * <p>A {@link org.meshconv.spi.Format} offers a reader, a writer or both. Each gets a {@link
 * org.meshconv.spi.Context} with the user's options and a {@link org.meshconv.spi.Report}, into
 * which goes every loss or guess, under a {@link org.meshconv.spi.NoteCode}.
 */
package org.meshconv.spi;
