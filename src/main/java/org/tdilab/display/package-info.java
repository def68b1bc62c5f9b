/**
 * Figures, tables, sliders and progress bars, and the bridge that shows them in a Jupyter kernel.
 *
 * <p>Start from {@link org.tdilab.display.Plot}. In any label, {@code _{12}} is a subscript and
 * {@code ^{(2)}} a superscript.
 */
package org.tdilab.display;
