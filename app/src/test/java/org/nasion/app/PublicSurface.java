package org.nasion.app;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.base.ProblemException;
import org.nasion.ui.Messages;

/** What other programs can reach in Nasion's classes, as lines that the lists in {@code api} hold. */
final class PublicSurface {
    private PublicSurface() {}

    /** The public types of the three modules, nested ones included. */
    static List<Class<?>> types() throws IOException, URISyntaxException {
        SortedSet<String> names = new TreeSet<>();
        for (Class<?> ofModule : List.of(ProblemException.class, Messages.class, Main.class)) {
            Path place = Path.of(
                    ofModule.getProtectionDomain().getCodeSource().getLocation().toURI());
            try (FileSystem jar = Files.isDirectory(place) ? null : FileSystems.newFileSystem(place)) {
                Path root = jar == null ? place : jar.getPath("/");
                try (Stream<Path> files = Files.walk(root)) {
                    files.map(file -> root.relativize(file).toString().replaceAll("[/\\\\]", "."))
                            .filter(name -> name.endsWith(".class"))
                            .forEach(name -> names.add(name.substring(0, name.lastIndexOf('.'))));
                }
            }
        }
        return names.stream()
                .<Class<?>>map(PublicSurface::load)
                .filter(PublicSurface::isPublic)
                .toList();
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, PublicSurface.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    private static boolean isPublic(Class<?> type) {
        return type == null || (Modifier.isPublic(type.getModifiers()) && isPublic(type.getEnclosingClass()));
    }

    static boolean isInternal(AnnotatedElement element) {
        return Stream.of(element.getAnnotations())
                        .anyMatch(mark -> mark.annotationType().getSimpleName().equals("Internal"))
                || (element instanceof Class<?> type && type.isMemberClass() && isInternal(type.getEnclosingClass()));
    }

    /** What a program may rely on: the type's kind and supertypes, and its members, inherited from Nasion's own types or not. */
    static SortedSet<String> promises(Class<?> type) {
        SortedSet<String> lines = new TreeSet<>(List.of(type.isInterface() ? "is an interface" : "is a class"));
        if (isOpen(type)) {
            lines.add("is open to subtypes");
        }
        if (!Modifier.isAbstract(type.getModifiers())) {
            lines.add("is concrete");
        }
        supertypes(type)
                .filter(PublicSurface::isPublic)
                .filter(parent -> !parent.getName().matches("java\\.lang\\.(Object|constant.*)"))
                .forEach(parent -> lines.add("extends " + brief(parent)));
        members(type)
                .filter(member -> !isInternal((AnnotatedElement) member))
                .forEach(member -> lines.add(line(member)));
        return lines;
    }

    /** The methods that a program's own subtype must write. One more would break it. */
    static SortedSet<String> duties(Class<?> type) {
        return members(type)
                .filter(member -> isOpen(type) && Modifier.isAbstract(member.getModifiers()))
                .map(member -> "requires " + line(member))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isOpen(Class<?> type) {
        return !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !type.isEnum();
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent ->
                        isOurs(parent) ? Stream.concat(Stream.of(parent), supertypes(parent)) : Stream.of(parent));
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.nasion.");
    }

    private static Stream<Member> members(Class<?> type) {
        List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        members.addAll(List.of(type.getFields()));
        members.addAll(List.of(type.getMethods()));
        Stream.of(type.getDeclaredMethods())
                .filter(method -> Modifier.isProtected(method.getModifiers()))
                .forEach(members::add);
        return members.stream()
                .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
                .filter(member -> isOurs(member.getDeclaringClass()) && !member.isSynthetic())
                .filter(member -> !line(member).matches("(equals\\(Object\\)|hashCode\\(\\)|toString\\(\\)) .*"));
    }

    private static String line(Member member) {
        String prefix = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return prefix + field.getName() + " " + brief(field.getGenericType());
        }
        Executable code = (Executable) member;
        String parameters = Stream.of(code.getGenericParameterTypes())
                .map(PublicSurface::brief)
                .collect(Collectors.joining(", ", "(", code.isVarArgs() ? "...)" : ")"));
        String thrown = Stream.of(code.getExceptionTypes())
                .map(fault -> " throws " + brief(fault))
                .collect(Collectors.joining());
        return code instanceof Method method
                ? prefix + method.getName() + parameters + " " + brief(method.getGenericReturnType()) + thrown
                : "new" + parameters + thrown;
    }

    private static String brief(Type type) {
        return type.getTypeName().replaceAll("org\\.nasion\\.|java\\.(lang|util)\\.(?=[A-Z])", "");
    }

    /** Prints the list of every public type on the class path. */
    public static void main(String[] arguments) throws IOException, URISyntaxException {
        for (Class<?> type : types()) {
            System.out.println(type.getName());
            Stream.concat(promises(type).stream(), duties(type).stream())
                    .forEach(line -> System.out.println("  " + line));
        }
    }
}
