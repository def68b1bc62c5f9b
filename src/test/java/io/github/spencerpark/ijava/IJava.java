package io.github.spencerpark.ijava;

import io.github.spencerpark.jupyter.kernel.display.Renderer;

/**
 * Stands in for IJava, which is in no package registry, around the renderer that it really uses.
 */
public final class IJava {
  /** The running kernel, or null. */
  public static IJava running;

  private final Renderer renderer = new Renderer();

  public static IJava getKernelInstance() {
    return running;
  }

  public Renderer getRenderer() {
    return renderer;
  }
}
