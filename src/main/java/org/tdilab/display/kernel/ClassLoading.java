package org.tdilab.display.kernel;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import jdk.jshell.JShell;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControl.ClassBytecodes;
import jdk.jshell.spi.ExecutionControl.ClassInstallException;

/**
 * Stands between JShell and JJava, so that a cell never runs the code of an earlier one.
 *
 * <p>JShell compiles each declaration to a class, and hands JJava a batch of them to load. JJava
 * gives up on the batch when it meets a class that it has just loaded: one that is listed twice, as
 * a class of overloads is, or the parent of an earlier one. It loads the rest on first use, but
 * JShell believes that their names are still free, and uses them again. The next {@code var x = 2}
 * then runs the old {@code var x = 1}, with no error.
 */
final class ClassLoading implements InvocationHandler {
  private final ExecutionControl engine;
  private final ClassLoader loader;
  private final Runnable beforeCell;

  private ClassLoading(ExecutionControl engine, ClassLoader loader, Runnable beforeCell) {
    this.engine = engine;
    this.loader = loader;
    this.beforeCell = beforeCell;
  }

  /**
   * Guards a shell whose classes go to the given loader, and runs a task before any cell's code.
   */
  static void guard(JShell shell, ClassLoader loader, Runnable beforeCell) {
    try {
      // JJava itself cannot start unless this package is open to reflection.
      Field field = JShell.class.getDeclaredField("executionControl");
      field.setAccessible(true);
      var guard = new ClassLoading((ExecutionControl) field.get(shell), loader, beforeCell);
      field.set(
          shell, Proxy.newProxyInstance(loader, new Class<?>[] {ExecutionControl.class}, guard));
    } catch (ReflectiveOperationException e) {
      System.err.println(
          "tdilab: on this Java, a variable may keep its old value once two functions share a name;"
              + " restart the kernel after you change a function's parameters");
    }
  }

  @Override
  public Object invoke(Object proxy, Method method, Object[] arguments) throws Throwable {
    if (method.getName().equals("invoke")) {
      beforeCell.run();
    }
    try {
      return method.invoke(engine, arguments);
    } catch (InvocationTargetException e) {
      if (!(method.getName().equals("load") && e.getCause() instanceof ClassInstallException)) {
        throw e.getCause();
      }
      finish((ClassBytecodes[]) arguments[0]);
      return null;
    }
  }

  private void finish(ClassBytecodes[] batch) {
    for (ClassBytecodes compiled : batch) {
      try {
        loader.loadClass(compiled.name());
      } catch (ClassNotFoundException | LinkageError e) {
        throw new CellError(
            "The kernel could not load this cell, so variables may hold old values. Restart it.",
            e);
      }
    }
  }
}
