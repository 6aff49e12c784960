package org.blindfold.internal.bdd;

import com.github.javabdd.BDDFactory;
import com.github.javabdd.JFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Method;

/** What huge tables need of JavaBDD 1.0.1 and its public interface does not offer. */
final class JavaBddInternals {
    private JavaBddInternals() {}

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
