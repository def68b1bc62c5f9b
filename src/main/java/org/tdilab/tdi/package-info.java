/** Channels as algebra, the named channels, and their evaluation in time and frequency. */
package org.tdilab.tdi;
