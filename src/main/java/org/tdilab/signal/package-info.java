/** Time series, spectra, windows, filters, coloured noise and fractional delays. */
package org.tdilab.signal;
