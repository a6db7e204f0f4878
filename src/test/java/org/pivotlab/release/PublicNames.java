package org.pivotlab.release;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URI;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pivotlab.annotation.Internal;

/**
 * What another program can rely on in the classes on the class path, as lines of text. A release is compatible with an
 * earlier one if it has all of its lines, and asks no new abstract method of those who extend its types.
 */
final class PublicNames {
    static final String MUST_BE_IMPLEMENTED = " must be implemented";

    private PublicNames() {}

    static SortedSet<String> of(URI classes) {
        Location location = Location.of(classes);
        return new ClassFileImporter()
                .importLocations(List.of(location)).stream()
                        .filter(type -> type.getName().startsWith("org.pivotlab."))
                        .map(JavaClass::reflect)
                        .flatMap(PublicNames::of)
                        .collect(Collectors.toCollection(TreeSet::new));
    }

    static Stream<String> of(Class<?> type) {
        if (!isOffered(type)) {
            return Stream.empty();
        }
        boolean isOpen = !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors()).anyMatch(c -> isOffered(c.getModifiers())));
        List<String> facts = new ArrayList<>();
        facts.add(type.isInterface() ? "interface" : type.isEnum() ? "enum" : "class");
        if (isOpen) {
            facts.add("can be extended");
        }
        ancestry(type)
                .skip(1)
                .filter(PublicNames::isOffered)
                .filter(above -> isOurs(above) || isDirectlyAbove(type, above))
                .forEach(above -> facts.add("is a " + above.getName()));
        Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor ->
                        isOffered(constructor.getModifiers()) && !constructor.isAnnotationPresent(Internal.class))
                .forEach(constructor -> facts.add(access(constructor.getModifiers()) + "new" + signature(constructor)));
        ancestry(type)
                .filter(PublicNames::isOurs)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
                .filter(field -> isOffered(field.getModifiers()) && !field.isAnnotationPresent(Internal.class))
                .forEach(field -> facts.add(access(field.getModifiers()) + field.getName() + ": "
                        + field.getGenericType().getTypeName()));
        for (Method method : methodsOf(type)) {
            String name = method.getName() + signature(method);
            facts.add(access(method.getModifiers()) + name + ": "
                    + method.getGenericReturnType().getTypeName());
            if (isOpen && Modifier.isAbstract(method.getModifiers())) {
                facts.add(name + MUST_BE_IMPLEMENTED);
            } else if (isOpen && Modifier.isFinal(method.getModifiers())) {
                continue;
            }
            if (isOpen && !Modifier.isStatic(method.getModifiers())) {
                facts.add(name + " can be overridden");
            }
        }
        return facts.stream()
                .map(fact ->
                        (type.getName() + " " + fact).replaceAll("\\b(org\\.pivotlab|java\\.lang|java\\.util)\\.", ""));
    }

    /** The public and protected methods written in this project, inherited ones too. */
    private static List<Method> methodsOf(Class<?> type) {
        Stream<Method> guarded = ancestry(type)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .filter(method -> Modifier.isProtected(method.getModifiers()));
        return Stream.concat(Arrays.stream(type.getMethods()), guarded)
                .filter(method -> isOurs(method.getDeclaringClass()) && !isInternal(type, method))
                .filter(method -> !method.getName().matches("equals|hashCode|toString")
                        || Modifier.isStatic(method.getModifiers()))
                .toList();
    }

    /** An override is as internal as what it overrides. */
    private static boolean isInternal(Class<?> type, Method method) {
        return ancestry(type)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredMethods()))
                .anyMatch(other -> other.isAnnotationPresent(Internal.class)
                        && other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes()));
    }

    private static Stream<Class<?>> ancestry(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(PublicNames::ancestry));
    }

    /** What lies above a library's class changes with the JDK, and is not ours to promise. */
    private static boolean isDirectlyAbove(Class<?> type, Class<?> above) {
        return above != Object.class
                && ancestry(type)
                        .filter(PublicNames::isOurs)
                        .anyMatch(ours -> above.equals(ours.getSuperclass())
                                || List.of(ours.getInterfaces()).contains(above));
    }

    private static String signature(Executable executable) {
        String thrown = Arrays.stream(executable.getExceptionTypes())
                .map(fault -> " throws " + fault.getName())
                .collect(Collectors.joining());
        return Arrays.stream(executable.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", executable.isVarArgs() ? "...)" : ")"))
                + thrown;
    }

    private static String access(int modifiers) {
        return (Modifier.isProtected(modifiers) ? "protected " : "") + (Modifier.isStatic(modifiers) ? "static " : "");
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.pivotlab.");
    }

    private static boolean isOffered(Class<?> type) {
        return isOffered(type.getModifiers())
                && !type.isAnnotationPresent(Internal.class)
                && !type.getPackage().isAnnotationPresent(Internal.class)
                && (type.getEnclosingClass() == null || isOffered(type.getEnclosingClass()));
    }

    private static boolean isOffered(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
