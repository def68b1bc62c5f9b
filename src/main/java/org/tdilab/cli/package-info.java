/** The command line: a thin layer over calls that a notebook can make too. */
package org.tdilab.cli;
