/** Spacecraft, links, orbits, light times and the missions' presets. */
package org.tdilab.constellation;
