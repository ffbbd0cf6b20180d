package inetc.generated.release;

import static java.util.stream.Collectors.toCollection;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The public API of a built checkout, a line for each thing that a program could depend on. */
final class ApiListing {
  private static final Pattern OWN_TYPE = Pattern.compile("\\binetc(\\.[a-z]+)+\\.[A-Z][\\w$]*");
  private static final Pattern PARAMETER =
      Pattern.compile(
          "<parameter>\\s*<name>(\\w+)</name>(?:(?!</parameter>).)*<editable>true", Pattern.DOTALL);

  private ApiListing() {}

  static Set<String> of(Path checkout) throws IOException, ReflectiveOperationException {
    List<Class<?>> types = new ArrayList<>();
    types.addAll(classes(checkout.resolve("runtime/target/inetc-runtime.jar"), "inetc/runtime/"));
    types.addAll(classes(checkout.resolve("generator/target/inetc-generator.jar"), "inetc/api/"));
    Set<String> lines =
        types.stream().flatMap(ApiListing::members).collect(toCollection(TreeSet::new));
    // Of a type that these mention, the members count that need no further type.
    Set<String> mentioned = lines.stream().flatMap(ApiListing::mentions).collect(toSet());
    for (String name : mentioned) {
      members(Class.forName(name))
          .filter(line -> mentions(line).allMatch(mentioned::contains))
          .forEach(lines::add);
    }
    for (Class<?> command :
        classes(checkout.resolve("generator/target/inetc-generator.jar"), "inetc/cli/")) {
      if (command.isAnnotationPresent(CommandLine.Command.class)) {
        Constructor<?> constructor = command.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        Object idle = constructor.newInstance(new Object[constructor.getParameterCount()]);
        options(CommandSpec.forAnnotatedObject(idle)).forEach(lines::add);
      }
    }
    String plugin =
        Files.readString(checkout.resolve("maven-plugin/target/classes/META-INF/maven/plugin.xml"));
    PARAMETER.matcher(plugin).results().forEach(found -> lines.add("plugin " + found.group(1)));
    return lines;
  }

  private static Stream<String> mentions(String line) {
    return OWN_TYPE.matcher(line).results().map(MatchResult::group);
  }

  private static List<Class<?>> classes(Path jar, String folder)
      throws IOException, ClassNotFoundException {
    List<Class<?>> found = new ArrayList<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (String name : zip.stream().map(ZipEntry::getName).toList()) {
        if (name.startsWith(folder) && name.endsWith(".class")) {
          found.add(Class.forName(name.replace(".class", "").replace('/', '.')));
        }
      }
    }
    return found.stream().filter(ApiListing::isVisible).toList();
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static Stream<String> members(Class<?> type) {
    List<String> members = new ArrayList<>(List.of(type.isInterface() ? "interface" : "class"));
    if (!Modifier.isFinal(type.getModifiers())) {
      members.add("not final");
    }
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class && isVisible(parent))
        .forEach(parent -> members.add("is a " + parent.getName()));
    for (Member[] declared :
        List.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())) {
      Stream.of(declared)
          .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
          .map(
              member ->
                  member instanceof Field field
                      ? field.toGenericString()
                      : ((Executable) member).toGenericString())
          .map(
              text ->
                  text.replace(type.getName() + ".", "").replaceAll("\\bjava\\.(lang|util)\\.", ""))
          .forEach(members::add);
    }
    return members.stream().map(member -> type.getName() + ": " + member);
  }

  private static Stream<String> options(CommandSpec command) {
    List<String> lines = new ArrayList<>();
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        String line = command.name() + " " + name;
        if (option.type().isEnum()) {
          Stream.of(option.type().getEnumConstants())
              .forEach(value -> lines.add(line + " " + value.toString().toLowerCase(Locale.ROOT)));
        } else {
          lines.add(line + (option.arity().min() > 0 ? " VALUE" : ""));
        }
      }
    }
    return lines.stream();
  }
}
