package inetc.compiler.emit;

import static java.util.Objects.requireNonNull;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import inetc.compiler.plan.Kind;
import inetc.compiler.plan.Plan;
import inetc.compiler.plan.Procedure;
import inetc.frontend.UsageException;
import inetc.runtime.Program;
import inetc.system.Omission;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Modifier;

/**
 * Writes a plan as one Java source file.
 *
 * <pre>{@code
 * String java = JavaEmitter.emit(new Plan(system, Level.FULL), "demo", "Net");
 * }</pre>
 */
public final class JavaEmitter {
  /** Identifiers that are no keywords, and still cannot name a class. */
  private static final Set<String> NO_CLASS_NAMES =
      Set.of("var", "yield", "record", "sealed", "permits");

  private JavaEmitter() {}

  /** Whether the generated class can have this name. */
  public static boolean isClassName(String name) {
    return SourceVersion.isIdentifier(name)
        && !SourceVersion.isKeyword(name)
        && !NO_CLASS_NAMES.contains(name);
  }

  /** Whether the generated class can be in this package; the empty name is the unnamed one. */
  public static boolean isPackageName(String name) {
    return name.isEmpty() || (SourceVersion.isName(name) && !(name + ".").startsWith("java."));
  }

  public static String emit(Plan plan, String packageName, String className) {
    return emit(plan, packageName, className, true);
  }

  /** A file that is only compiled, and not {@code forReading}, does not quote its rules. */
  public static String emit(Plan plan, String packageName, String className, boolean forReading) {
    ClassName main = ClassName.get(packageName, className);
    Members members = new Members(plan, main, forReading);
    EntryPoints entries = new EntryPoints(members);
    members
        .layout()
        .mainClass()
        .addJavadoc("Run this as a command, or embed it: {@code new $L().evaluate()}.", className)
        .addJavadoc(Javadoc.listing(plan.written().all(Omission.class)))
        .addModifiers(Modifier.PUBLIC)
        .superclass(Program.class)
        .addMethod(constructor())
        .addMethod(mainMethod(main));
    members.types().define();
    TypedMethods.define(members, main);
    members
        .layout()
        .mainClass()
        .addMethod(Description.write(members))
        .addMethods(new ExportDescription(members).methods())
        .addMethod(entries.start())
        .addMethod(entries.interact());
    for (Kind kind : plan.table().kinds()) {
      if (kind.isOwner()) {
        Dispatcher.define(members, kind);
        plan.table().routines(kind).forEach(rule -> RoutineMethod.define(members, rule));
      }
    }
    plan.netsAndRuns().forEach(net -> RoutineMethod.define(members, net));
    Optional.ofNullable(members.flow()).ifPresent(FlowMembers::define);
    Map<Kind, AgentCode.Changes> changes = changes(plan);
    for (Kind kind :
        Stream.concat(plan.table().kinds().stream(), plan.table().shapes().stream()).toList()) {
      members.agent(kind).define(members, changes.getOrDefault(kind, AgentCode.Changes.NONE));
    }
    String[] named =
        Stream.concat(Stream.of(className), members.types().simpleNames()).toArray(String[]::new);
    String java = JavaFileText.of(packageName, members.layout().classes(), named);
    if (className.matches("java|inetc")
        && Standalone.code(java)
            .matches("(?s).*(?<!import )\\b" + className + "\\.[a-z]+\\.\\w.*")) {
      throw new UsageException(
          "a class called '" + className + "' would hide the package, which this one has to name");
    }
    return java;
  }

  private static MethodSpec constructor() {
    return MethodSpec.constructorBuilder()
        .addModifiers(Modifier.PUBLIC)
        .addStatement("super(/* interfaceVersion= */ $L)", Program.INTERFACE_VERSION)
        .build();
  }

  private static MethodSpec mainMethod(ClassName main) {
    return MethodSpec.methodBuilder("main")
        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
        .addParameter(String[].class, "args")
        .addStatement("$T.exit(new $T().execute(args))", System.class, main)
        .build();
  }

  private static Map<Kind, AgentCode.Changes> changes(Plan plan) {
    Map<Kind, AgentCode.Changes> changes = new HashMap<>();
    for (Procedure procedure : plan.procedures()) {
      Stream.concat(procedure.resultGap().stream(), procedure.outputGap().stream())
          .forEach(
              gap ->
                  changes.merge(
                      gap.kind(),
                      new AgentCode.Changes(Set.of(gap.index()), false),
                      AgentCode.Changes::and));
      if (procedure.recycles()) {
        Kind partner = requireNonNull(requireNonNull(procedure.routine().pair()).right());
        changes.merge(partner, new AgentCode.Changes(Set.of(), true), AgentCode.Changes::and);
      }
    }
    return changes;
  }
}
