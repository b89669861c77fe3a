package org.gtsurvey.released;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gtsurvey.Internal;

/** What a Java program can name in the plugin, one line for each thing that it could depend on. */
final class JavaSurface {
    private JavaSurface() {}

    static Stream<String> lines() {
        return new ClassFileImporter()
                .importUrl(Internal.class.getProtectionDomain().getCodeSource().getLocation()).stream()
                        .map(JavaClass::reflect)
                        .filter(JavaSurface::isPublished)
                        .flatMap(type -> describe(type).map(line -> "java " + type.getName() + " " + line));
    }

    private static boolean isPublished(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && !isInternal(type)
                && !isInternal(type.getPackage())
                && (type.getEnclosingClass() == null || isPublished(type.getEnclosingClass()));
    }

    private static boolean isInternal(AnnotatedElement element) {
        return element.isAnnotationPresent(Internal.class);
    }

    private static boolean isOurs(Class<?> type) {
        return type.getName().startsWith("org.gtsurvey.");
    }

    private static Stream<String> describe(Class<?> type) {
        Stream<String> kinds = lineage(type)
                .filter(parent -> parent != type && parent != Object.class)
                .filter(parent -> !isOurs(parent) || isPublished(parent))
                .map(parent -> "is " + parent.getName());
        Stream<String> members = lineage(type)
                .filter(JavaSurface::isOurs)
                .flatMap(owner -> Stream.<Member[]>of(owner.getDeclaredFields(), owner.getDeclaredMethods()))
                .flatMap(Stream::of)
                .filter(JavaSurface::isVisible)
                .map(JavaSurface::signature);
        Stream<String> constructors =
                Stream.of(type.getConstructors()).filter(JavaSurface::isVisible).map(JavaSurface::signature);
        return Stream.of(Stream.of(kind(type)), kinds, members, constructors).flatMap(lines -> lines);
    }

    /** A new abstract method would break those who implement an interface, so the whole set is one line. */
    private static String kind(Class<?> type) {
        if (!type.isInterface()) {
            return "class";
        }
        return "interface needing "
                + Stream.of(type.getMethods())
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(Method::getName)
                        .sorted()
                        .toList();
    }

    /** The type and its supertypes, as far as the first that is not ours. */
    private static Stream<Class<?>> lineage(Class<?> type) {
        Stream<Class<?>> parents = isOurs(type)
                ? Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                : Stream.empty();
        return Stream.concat(Stream.of(type), parents.flatMap(JavaSurface::lineage));
    }

    private static boolean isVisible(Member member) {
        return Modifier.isPublic(member.getModifiers())
                && !member.isSynthetic()
                && !isInternal((AnnotatedElement) member)
                && !overridesInternal(member);
    }

    private static boolean overridesInternal(Member member) {
        return lineage(member.getDeclaringClass())
                .flatMap(owner -> Stream.of(owner.getDeclaredMethods()))
                .anyMatch(method -> method.getName().equals(member.getName()) && isInternal(method));
    }

    private static String signature(Member member) {
        String scope = Modifier.isStatic(member.getModifiers()) ? "static " : "";
        if (member instanceof Field field) {
            return scope + field.getGenericType().getTypeName() + " " + field.getName();
        }
        Executable call = (Executable) member;
        String name = call instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        List<Class<?>> thrown = List.of(call.getExceptionTypes());
        return scope + name + "(" + names(Stream.of(call.getGenericParameterTypes())) + (call.isVarArgs() ? "..." : "")
                + ")" + (thrown.isEmpty() ? "" : " throws " + names(thrown.stream()));
    }

    private static String names(Stream<? extends Type> types) {
        return types.map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}
