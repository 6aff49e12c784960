package org.blindfold.internal.buddy;

import com.sun.jna.Callback;
import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;
import java.util.List;

/** The functions of {@code libbdd}, mapped directly, which is several times faster than through an interface. */
final class BuddyLibrary {
    /** BuDDy's error hook. */
    public interface ErrorHook extends Callback {
        void invoke(int code);
    }

    /** BuDDy's hook around each garbage collection. */
    public interface CollectionHook extends Callback {
        void invoke(int before, Pointer statistics);
    }

    /** The global variables that the kernel and its table use. */
    private static final List<String> VARIABLES =
            List.of("bddnodes", "bddmaxnodesize", "bddfreepos", "bddfreenum", "bddrefstack", "bddrefstacktop");

    private BuddyLibrary() {}

    /** Binds the methods below; throws {@link UnsatisfiedLinkError} if {@code library} lacks a function or a variable. */
    static void bind(NativeLibrary library) {
        VARIABLES.forEach(library::getGlobalVariableAddress);
        Native.register(BuddyLibrary.class, library);
    }

    static native int bdd_init(int nodes, int cache);

    static native void bdd_done();

    static native Pointer bdd_error_hook(ErrorHook hook);

    static native Pointer bdd_gbc_hook(CollectionHook hook);

    static native int bdd_setcacheratio(int ratio);

    static native int bdd_setmaxincrease(int nodes);

    static native int bdd_noderesize(int rehash);

    static native int bdd_setminfreenodes(int percent);

    static native int bdd_getallocnum();

    static native int bdd_getnodenum();

    static native void bdd_gbc();

    static native void bdd_clear_error();

    /** The C library's, which BuDDy links to. */
    static native Pointer calloc(NativeLong count, NativeLong size);

    static native void bdd_operator_reset();

    static native int bdd_setvarnum(int count);

    static native Pointer bdd_newpair();

    static native int bdd_setpair(Pointer pair, int from, int to);

    static native int bdd_ithvar(int index);

    static native int bdd_addref(int f);

    static native int bdd_delref(int f);

    static native int bdd_not(int f);

    static native int bdd_apply(int left, int right, int operator);

    static native int bdd_ite(int condition, int then, int otherwise);

    static native int bdd_exist(int f, int cube);

    static native int bdd_appex(int left, int right, int operator, int cube);

    static native int bdd_simplify(int f, int care);

    static native int bdd_replace(int f, Pointer pair);

    static native int bdd_satoneset(int f, int cube, int polarity);

    static native int bdd_nodecount(int f);

    static native Pointer bdd_varprofile(int f);

    static native int bdd_anodecount(int[] diagrams, int count);
}
