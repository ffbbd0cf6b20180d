package inetc.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import inetc.compiler.plan.Kind;
import inetc.runtime.Program;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles and loads a generated class without touching the disk. */
public final class InMemoryCompiler extends ClassLoader {
  private final Map<String, byte[]> classFiles;

  private InMemoryCompiler(Map<String, byte[]> classFiles) {
    super(Program.class.getClassLoader());
    this.classFiles = classFiles;
  }

  public static Program load(String className, String source) {
    return load(className, compile(source));
  }

  /** The same for the class files of a source, by their binary names. */
  public static Program load(String className, Map<String, byte[]> classFiles) {
    try {
      Class<?> main = new InMemoryCompiler(classFiles).findClass(className);
      return main.asSubclass(Program.class).getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The class files of a generated source, by their binary names. */
  public static Map<String, byte[]> compile(String source) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    if (javac == null) {
      throw new IllegalStateException(
          "loading a program needs a JDK, and this Java has no compiler");
    }
    Map<String, byte[]> classFiles = new HashMap<>();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, List.of(Installation.runtimeJar()));
      StringWriter messages = new StringWriter();
      List<JavaFileObject> units = List.of(sourceFile(source));
      List<String> options = List.of("-proc:none", "-g:none");
      if (!javac.getTask(messages, capture(files, classFiles), null, options, null, units).call()) {
        // javac catches what the JVM throws, and prints it.
        if (messages.toString().contains(OutOfMemoryError.class.getName())) {
          throw new OutOfMemoryError("in javac");
        }
        throw new IllegalStateException(messages.toString().lines().findFirst().orElse("javac"));
      }
      return classFiles;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static JavaFileObject sourceFile(String source) {
    return new SimpleJavaFileObject(URI.create("memory:///Net.java"), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return source;
      }

      @Override
      public boolean isNameCompatible(String simpleName, Kind kind) {
        return kind == Kind.SOURCE && !simpleName.endsWith("-info");
      }
    };
  }

  private static JavaFileManager capture(JavaFileManager files, Map<String, byte[]> classFiles) {
    return new ForwardingJavaFileManager<>(files) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///Net.class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classFiles.put(name, toByteArray());
              }
            };
          }
        };
      }
    };
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] classFile = classFiles.get(name);
    if (classFile == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, classFile, 0, classFile.length);
  }
}
