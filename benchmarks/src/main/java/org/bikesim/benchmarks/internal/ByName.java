package org.bikesim.benchmarks.internal;

import java.io.IOException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Optional;
import org.openjdk.jmh.Main;

/** Runs the benchmark class that the first argument names: its main method, or else under JMH. */
public final class ByName {
  private ByName() {}

  public static void main(String[] args) throws ReflectiveOperationException, IOException {
    Class<?> benchmark = Class.forName("org.bikesim.benchmarks." + args[0]);
    Optional<Method> main =
        Arrays.stream(benchmark.getMethods())
            .filter(method -> method.getName().equals("main"))
            .findFirst();
    if (main.isPresent()) {
      main.get().setAccessible(true);
      main.get().invoke(null, (Object) Arrays.copyOfRange(args, 1, args.length));
    } else {
      String[] jmhArgs = args.clone();
      jmhArgs[0] = benchmark.getName() + "\\.";
      Main.main(jmhArgs);
    }
  }
}
