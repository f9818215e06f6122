/**
 * Carries out HOPR's parameter files.
 *
 * <p>{@code ParameterParser} turns the text into a {@code ParameterFile}, from which each step
 * takes the values that it needs, so that those left over can be reported. {@link
 * org.meshconv.preprocessor.ParameterRun} puts the steps in order. A class whose name ends in
 * {@code Keys} reads the keys of one topic; a new key also goes into {@code KnownKeys}.
 */
package org.meshconv.preprocessor;
