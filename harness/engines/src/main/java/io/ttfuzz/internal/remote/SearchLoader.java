package io.ttfuzz.internal.remote;

import io.ttfuzz.internal.text.BadInputException;
import io.ttfuzz.search.OwnGame;
import io.ttfuzz.search.Search;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Loads a user's search. It sees ttfuzz's classes but not ttfuzz's libraries, which might clash.
 */
public final class SearchLoader {
  private SearchLoader() {}

  /** Tells whether a class is an {@link OwnGame}. None of its code runs. */
  public static boolean isOwnGame(String className, String classpath) {
    try (URLClassLoader loader = new URLClassLoader(urls(classpath), new OnlyTtfuzz())) {
      return OwnGame.class.isAssignableFrom(find(className, loader));
    } catch (ClassNotFoundException | LinkageError | IOException e) {
      // The JVM that is to run it will say what is wrong.
      return false;
    }
  }

  static <T> Supplier<T> load(Class<T> wanted, String className, String classpath) {
    ClassLoader loader = new URLClassLoader(urls(classpath), new OnlyTtfuzz());
    Thread.currentThread().setContextClassLoader(loader);
    try {
      Class<?> type = find(className, loader);
      if (!wanted.isAssignableFrom(type)) {
        throw new BadInputException(
            className
                + " implements neither TableSearch nor OwnTableSearch nor OwnGame, of the package io.ttfuzz.search");
      }
      Constructor<? extends T> constructor = type.asSubclass(wanted).getDeclaredConstructor();
      constructor.setAccessible(true);
      return () -> create(constructor);
    } catch (ClassNotFoundException e) {
      throw new BadInputException(
          "the class " + className + " is not on the class path " + classpath, e);
    } catch (NoSuchMethodException e) {
      throw new BadInputException(className + " needs a constructor without arguments", e);
    } catch (LinkageError e) {
      throw new BadInputException("cannot load " + className + ": " + e, e);
    }
  }

  /** Finds a class by its binary name, or by its name in source such as {@code a.Outer.Inner}. */
  public static Class<?> find(String name, ClassLoader loader) throws ClassNotFoundException {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      int dot = name.lastIndexOf('.');
      if (dot < 0) {
        throw e;
      }
      return find(name.substring(0, dot) + "$" + name.substring(dot + 1), loader);
    }
  }

  private static <T> T create(Constructor<? extends T> constructor) {
    try {
      return constructor.newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(
          "the constructor failed", e.getCause() == null ? e : e.getCause());
    }
  }

  private static URL[] urls(String classpath) {
    List<URL> urls = new ArrayList<>();
    for (String entry : classpath.split(File.pathSeparator, -1)) {
      try {
        for (Path path : expand(entry)) {
          urls.add(path.toUri().toURL());
        }
      } catch (IOException e) {
        throw BadInputException.of("cannot read the class path entry " + entry, e);
      }
    }
    return urls.toArray(URL[]::new);
  }

  /** Reads {@code lib/*} as the java command does, to which a missing folder is an empty one. */
  private static List<Path> expand(String entry) throws IOException {
    if (!entry.endsWith("*")) {
      return List.of(Path.of(entry));
    }
    Path folder = Path.of(entry.substring(0, entry.length() - 1));
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.filter(file -> file.toString().matches(".*\\.(jar|JAR)")).sorted().toList();
    }
  }

  private static final class OnlyTtfuzz extends ClassLoader {
    OnlyTtfuzz() {
      super(getPlatformClassLoader());
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      if (!name.startsWith("io.ttfuzz.")) {
        throw new ClassNotFoundException(name);
      }
      return Search.class.getClassLoader().loadClass(name);
    }
  }
}
