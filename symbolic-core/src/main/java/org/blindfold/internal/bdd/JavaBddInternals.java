package org.blindfold.internal.bdd;

import com.github.javabdd.BDDFactory;
import com.github.javabdd.JFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Arrays;

/** What huge tables and reordering need of JavaBDD 1.0.1, and its public interface does not offer. */
final class JavaBddInternals {
    private static final int INTS_PER_NODE = 5;
    private static final int LEVEL_MASK = (1 << 21) - 1;

    private JavaBddInternals() {}

    /** The node table, which is replaced when it grows. */
    static int[] table(BDDFactory factory) {
        return (int[]) read(factory, "bddnodes");
    }

    static int variable(int[] table, int node) {
        return table[INTS_PER_NODE * node] & LEVEL_MASK;
    }

    static int child(int[] table, int node, boolean value) {
        return table[INTS_PER_NODE * node + (value ? 2 : 1)];
    }

    /** The nodes that the running operation guards from collection. */
    static int[] referenceStack(BDDFactory factory) {
        return Arrays.copyOf((int[]) read(factory, "bddrefstack"), (Integer) read(factory, "bddrefstacktop"));
    }

    private static Object read(BDDFactory factory, String name) {
        try {
            Field field = JFactory.class.getDeclaredField(name);
            field.setAccessible(true);
            return field.get(factory);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read JavaBDD's table", e);
        }
    }

    static void clearCaches(BDDFactory factory) {
        try {
            Method reset = JFactory.class.getDeclaredMethod("bdd_operator_reset");
            reset.setAccessible(true);
            reset.invoke(factory);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot clear JavaBDD's caches", e);
        }
    }

    /** Sets the percentage of free nodes up to which the table grows, without the check that it is not negative. */
    static void setMinFreePercent(BDDFactory factory, int percent) {
        try {
            Field minimum = JFactory.class.getDeclaredField("minfreenodes");
            minimum.setAccessible(true);
            minimum.setInt(factory, percent);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot steer the growth of JavaBDD's table", e);
        }
    }
}
