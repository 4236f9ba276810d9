package org.robustseq.compatibility;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.knime.node.parameters.NodeParameters;
import org.robustseq.knime.node.AnalysisNodeFactory;
import org.robustseq.knime.parameters.AnalysisParameters;

/** What a saved workflow names: each node's factory, the keys of its settings, and their types and choices. */
final class SavedKeys {
    private SavedKeys() {}

    /**
     * A field of a node's settings.
     *
     * @param parent the factory's id, then the keys of the groups that hold the field
     */
    record Key(String parent, Field field) {
        String path() {
            return parent + " " + field.getName();
        }

        /** Whether KNIME is told what to load where a saved node lacks this key. */
        boolean isMigrated() {
            return Stream.<AnnotatedElement>of(field, field.getDeclaringClass())
                    .flatMap(element -> Arrays.stream(element.getAnnotations()))
                    .anyMatch(annotation ->
                            annotation.annotationType().getSimpleName().matches("Migrate|Migration"));
        }
    }

    static SortedSet<String> facts() {
        SortedSet<String> facts = new TreeSet<>();
        for (Key key : keys()) {
            Class<?> type = key.field().getType();
            facts.add(key.parent());
            if (type.isEnum()) {
                facts.add(key.path());
                Arrays.stream(type.getFields())
                        .filter(Field::isEnumConstant)
                        .forEach(choice -> facts.add(key.path() + " = " + choice.getName()));
            } else if (!isGroup(element(type))) {
                facts.add(key.path());
                facts.add(key.path() + " : "
                        + key.field().getGenericType().getTypeName().replaceAll("\\w+\\.", ""));
            }
        }
        return facts;
    }

    /** The classes are loaded and never initialised, so KNIME's signatures do not run. */
    static List<Key> keys() {
        List<Key> keys = new ArrayList<>();
        for (JavaClass factory : new ClassFileImporter().importPackages("org.robustseq.knime")) {
            if (factory.isAssignableTo(AnalysisNodeFactory.class)
                    && !factory.getModifiers().contains(JavaModifier.ABSTRACT)) {
                factory.getReferencedClassObjects().stream()
                        .map(reference -> reference.getValue().reflect())
                        .filter(AnalysisParameters.class::isAssignableFrom)
                        .forEach(parameters -> collect(factory.getName(), parameters, keys));
            }
        }
        return keys;
    }

    private static void collect(String parent, Class<?> group, List<Key> keys) {
        for (Class<?> type = group; type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers())) {
                    Key key = new Key(parent, field);
                    keys.add(key);
                    if (isGroup(element(field.getType()))) {
                        collect(key.path(), element(field.getType()), keys);
                    }
                }
            }
        }
    }

    private static Class<?> element(Class<?> type) {
        return type.isArray() ? type.getComponentType() : type;
    }

    private static boolean isGroup(Class<?> type) {
        return NodeParameters.class.isAssignableFrom(type) && type.getName().startsWith("org.robustseq.");
    }
}
