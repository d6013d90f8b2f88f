package org.bikesim.optimizer.internal;

import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Carries a policy provider, solver or behaviour through a MASON checkpoint. One that is not
 * serializable is made anew, which is only sound if it has no fields.
 */
public final class PluginHandle<T> implements Serializable {
  private static final long serialVersionUID = 1;

  private transient T plugin;

  public PluginHandle(T plugin) {
    this.plugin = plugin;
  }

  public T get() {
    return plugin;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    Class<?> type = plugin.getClass();
    if (!(plugin instanceof Serializable) && (type.isSynthetic() || hasFields(type))) {
      throw new NotSerializableException(
          type.getName()
              + " holds state, so a MASON checkpoint needs it to implement Serializable.");
    }
    out.defaultWriteObject();
    out.writeObject(plugin instanceof Serializable ? plugin : type);
  }

  private static boolean hasFields(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .flatMap(each -> Stream.of(each.getDeclaredFields()))
        .anyMatch(field -> !Modifier.isStatic(field.getModifiers()));
  }

  @SuppressWarnings("unchecked") // The object or class that writeObject wrote was a T.
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    in.defaultReadObject();
    Object stored = in.readObject();
    plugin = (T) (stored instanceof Class<?> type ? instantiate(type) : stored);
  }

  private static Object instantiate(Class<?> type) throws IOException {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IOException(type.getName() + " cannot be made anew from a checkpoint.", e);
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PluginHandle<?> handle && plugin.equals(handle.plugin);
  }

  @Override
  public int hashCode() {
    return plugin.hashCode();
  }
}
