/** What a channel is worth: noise spectra, sensitivity, SNR, suppression, triage and estimates. */
package org.tdilab.analysis;
