/**
 * Users' files: orbits, measurements, waveforms, glitch catalogues and scenarios in, and results
 * out.
 *
 * <p>An input's format is recognised by its content, never by its name. Whatever is wrong with an
 * input ends in an {@link org.tdilab.io.InputException}.
 */
package org.tdilab.io;
