package org.robustseq.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a caller of the core can rely on, one fact a line: an addition adds lines, and a break loses one. */
final class CoreApi {
    /** Marks a method that a caller's own implementation of the type must have. */
    static final String DEMANDS = " demands ";

    private CoreApi() {}

    static SortedSet<String> facts() {
        return facts(new ClassFileImporter()
                        .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
                        .importPackages("org.robustseq.core")
                        .stream()
                        .filter(type -> !type.getPackageName().contains(".internal"))
                        .<Class<?>>map(JavaClass::reflect)
                        .toList());
    }

    static SortedSet<String> facts(List<Class<?>> types) {
        return types.stream()
                .filter(CoreApi::isVisible)
                .flatMap(type -> factsOf(type).map(fact -> type.getName().replace("org.robustseq.core.", "") + fact))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass());
    }

    private static Stream<String> factsOf(Class<?> type) {
        boolean open = isOpen(type);
        List<Method> methods = Arrays.stream(type.getMethods())
                .filter(method -> !method.isBridge()
                        || !isVisible(method.getDeclaringClass().getSuperclass()))
                .filter(method -> !method.getDeclaringClass().getName().startsWith("java."))
                .filter(method -> !method.getName().matches("equals|hashCode|toString"))
                .toList();
        return Stream.of(
                        Stream.of(type.isInterface() ? " is an interface" : " is a class"),
                        Stream.of(" is open").filter(fact -> open),
                        supertypes(type).map(parent -> " extends " + name(parent)),
                        Arrays.stream(type.getFields()).map(CoreApi::describe),
                        Arrays.stream(type.getConstructors()).map(CoreApi::describe),
                        methods.stream().map(method -> " has " + describe(method)),
                        methods.stream()
                                .filter(method -> open && Modifier.isAbstract(method.getModifiers()))
                                .map(method -> DEMANDS + describe(method)))
                .flatMap(facts -> facts);
    }

    /** Whether a caller can implement or extend the type. */
    private static boolean isOpen(Class<?> type) {
        return !type.isSealed()
                && !Modifier.isFinal(type.getModifiers())
                && (type.isInterface()
                        || Arrays.stream(type.getDeclaredConstructors())
                                .anyMatch(each -> (each.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Arrays.stream(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
                .filter(parent -> isVisible(parent) && !parent.getName().matches("java.lang.(Object|constant.*)"));
    }

    /** A constant's value counts: the compiler copies it into callers, and a default decides their results. */
    private static String describe(Field field) {
        String fact = " has " + (Modifier.isStatic(field.getModifiers()) ? "static " : "")
                + name(field.getGenericType()) + " " + field.getName();
        boolean plain = field.getType().isPrimitive() || field.getType().isEnum() || field.getType() == String.class;
        try {
            return plain && !field.isEnumConstant() && Modifier.isStatic(field.getModifiers())
                    ? fact + " = " + field.get(null)
                    : fact;
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    private static String describe(Constructor<?> constructor) {
        return " has new" + parameters(constructor);
    }

    private static String describe(Method method) {
        return (Modifier.isStatic(method.getModifiers()) ? "static " : "") + name(method.getGenericReturnType()) + " "
                + method.getName() + parameters(method);
    }

    private static String parameters(Executable code) {
        List<Class<?>> checked = Arrays.stream(code.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .toList();
        return Arrays.stream(code.getGenericParameterTypes())
                        .map(CoreApi::name)
                        .collect(Collectors.joining(", ", "(", code.isVarArgs() ? "...)" : ")"))
                + (checked.isEmpty() ? "" : " throws " + checked);
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("org\\.robustseq\\.core\\.|java\\.lang\\.|java\\.util\\.", "");
    }
}
