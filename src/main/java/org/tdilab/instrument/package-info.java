/** Noise models, anomalies of the test masses, and the simulated readouts. */
package org.tdilab.instrument;
