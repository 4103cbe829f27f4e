import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sfrc.api.Description;
import org.sfrc.api.Materials;
import org.sfrc.api.Option;
import org.sfrc.api.Response;

/**
 * Writes api.txt and options.tsv of a release, from a folder of its classes. That folder and the
 * release's libraries must be the class path:
 *
 * <pre>java -cp CLASSES:LIBRARIES compatibility/Snapshot.java CLASSES compatibility/released/COMMIT
 * </pre>
 */
public class Snapshot {
  private static final String PROMISED =
      "org/sfrc/(api|contract|materials)/(?!internal/)[\\w/]+\\.class";
  private static final int ACCESS = Modifier.PUBLIC | Modifier.PROTECTED;

  public static void main(String[] arguments) throws Exception {
    Path released = Path.of(arguments[1]);
    Files.write(released.resolve("api.txt"), api(Path.of(arguments[0])));
    Files.write(released.resolve("options.tsv"), options());
  }

  private static List<String> options() {
    List<String> rows = new ArrayList<>();
    for (Description material : Materials.load("").descriptions()) {
      String owner = material.name() + "\t" + material.kinematics() + "\t";
      for (Option option : material.options()) {
        String fields =
            join(
                option.fields().stream(),
                one -> one.quantity() + " " + one.possible().low() + " " + one.possible().high());
        String choices = join(option.choices().stream(), choice -> choice);
        rows.add(
            owner
                + String.join("\t", option.name(), option.count().name(), fields, choices).strip());
      }
      for (Response response : material.responses()) {
        rows.add(owner + response.name() + "\t" + response.quantity());
      }
    }
    return rows;
  }

  private static List<String> api(Path classes) throws IOException, ReflectiveOperationException {
    List<String> lines = new ArrayList<>();
    try (Stream<Path> files = Files.walk(classes)) {
      for (String file : files.map(one -> classes.relativize(one).toString()).sorted().toList()) {
        Class<?> type =
            file.matches(PROMISED)
                ? Class.forName(file.replace(".class", "").replace('/', '.'))
                : null;
        if (type != null && Modifier.isPublic(type.getModifiers())) {
          lines.add("package " + type.getPackageName() + ";");
          declare(type, "", lines);
          lines.add("");
        }
      }
    }
    return lines.stream().map(line -> line.replace("java.lang.", "").replace('$', '.')).toList();
  }

  private static void declare(Class<?> type, String indent, List<String> lines)
      throws IllegalAccessException {
    lines.add(indent + heading(type) + " {");
    String inner = indent + "  ";
    if (type.isEnum()) {
      lines.add(
          inner + join(Stream.of(type.getEnumConstants()), one -> ((Enum<?>) one).name()) + ";");
    }
    for (Field field : visible(type.getDeclaredFields())) {
      if (!field.isEnumConstant()) {
        lines.add(inner + field(field));
      }
    }
    List<Constructor<?>> constructors = visible(type.getDeclaredConstructors());
    if (constructors.isEmpty() && !type.isInterface() && !type.isEnum()) {
      lines.add(inner + "private " + type.getSimpleName() + "() {}");
    }
    for (Executable one :
        Stream.concat(constructors.stream(), visible(type.getDeclaredMethods()).stream())
            .toList()) {
      if (!isImplicit(one)) {
        lines.add(inner + signature(one) + body(one));
      }
    }
    for (Class<?> nested : type.getDeclaredClasses()) {
      if ((nested.getModifiers() & ACCESS) != 0) {
        declare(nested, inner, lines);
      }
    }
    lines.add(indent + "}");
  }

  private static String heading(Class<?> type) {
    String name = type.getSimpleName();
    String parents = join(Stream.of(type.getGenericInterfaces()), Type::getTypeName);
    parents =
        parents.isEmpty() ? "" : (type.isInterface() ? " extends " : " implements ") + parents;
    if (type.isRecord()) {
      String components =
          join(
              Stream.of(type.getRecordComponents()),
              one -> one.getGenericType().getTypeName() + " " + one.getName());
      return "public record " + name + "(" + components + ")" + parents;
    }
    if (type.isEnum() || type.isInterface()) {
      return "public " + (type.isEnum() ? "enum " : "interface ") + name + parents;
    }
    Class<?> base = type.getSuperclass();
    String extension = base == Object.class ? "" : " extends " + base.getName();
    return Modifier.toString(type.getModifiers()) + " class " + name + extension + parents;
  }

  /** A constant keeps its value, which a compiler copies into a plugin. */
  private static String field(Field field) throws IllegalAccessException {
    boolean isNumber = field.getType().isPrimitive();
    Object value = isNumber && Modifier.isStatic(field.getModifiers()) ? field.get(null) : null;
    String start = Modifier.isFinal(field.getModifiers()) ? " = " + value : "";
    String type = field.getGenericType().getTypeName();
    return Modifier.toString(field.getModifiers())
        + " "
        + type
        + " "
        + field.getName()
        + start
        + ";";
  }

  private static String signature(Executable member) {
    List<String> words = new ArrayList<>();
    words.add(Modifier.toString(member.getModifiers() & Modifier.methodModifiers()));
    if (member instanceof Method method) {
      words.add(method.isDefault() ? "default" : "");
      String variables = join(Stream.of(method.getTypeParameters()), Type::getTypeName);
      words.add(variables.isEmpty() ? "" : "<" + variables + ">");
      words.add(method.getGenericReturnType().getTypeName() + " " + method.getName());
    } else {
      words.add(member.getDeclaringClass().getSimpleName());
    }
    words.removeIf(String::isEmpty);
    String parameters =
        join(
            Stream.of(member.getParameters()),
            one -> one.getParameterizedType().getTypeName() + " " + one.getName());
    if (member.isVarArgs()) {
      parameters = parameters.replaceFirst("\\[\\]( \\w+)$", "...$1");
    }
    String thrown = join(Stream.of(member.getExceptionTypes()), Class::getName);
    return String.join(" ", words)
        + "("
        + parameters
        + ")"
        + (thrown.isEmpty() ? "" : " throws " + thrown);
  }

  private static String body(Executable member) {
    Class<?> owner = member.getDeclaringClass();
    if (member instanceof Constructor && owner.isRecord()) {
      return " { this(" + join(components(owner).stream(), Snapshot::anyValue) + "); }";
    }
    return Modifier.isAbstract(member.getModifiers()) ? ";" : " { throw null; }";
  }

  private static String anyValue(Class<?> type) {
    return type == boolean.class
        ? "false"
        : "(" + type.getTypeName() + (type.isPrimitive() ? ") 0" : ") null");
  }

  /** Says whether the compiler writes this member of a record or an enum by itself. */
  private static boolean isImplicit(Executable member) {
    Class<?> owner = member.getDeclaringClass();
    if (!owner.isRecord()) {
      return owner.isEnum() && member.getName().matches("values|valueOf");
    }
    if (member instanceof Constructor) {
      return List.of(member.getParameterTypes()).equals(components(owner));
    }
    return member.getName().matches("equals|hashCode|toString")
        || Stream.of(owner.getRecordComponents()).anyMatch(one -> one.getAccessor().equals(member));
  }

  private static List<Class<?>> components(Class<?> record) {
    return Stream.of(record.getRecordComponents()).<Class<?>>map(one -> one.getType()).toList();
  }

  private static <T extends Member> List<T> visible(T[] members) {
    return Arrays.stream(members)
        .filter(member -> (member.getModifiers() & ACCESS) != 0 && !member.isSynthetic())
        .sorted(
            Comparator.comparing((T member) -> member.getName()).thenComparing(Object::toString))
        .toList();
  }

  private static <T> String join(Stream<T> items, Function<T, String> word) {
    return items.map(word).collect(Collectors.joining(", "));
  }
}
