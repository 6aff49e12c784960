package org.blindfold.internal.bdd;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDException;
import com.github.javabdd.BDDFactory;
import com.github.javabdd.BDDPairing;
import com.github.javabdd.BDDVarSet;
import com.github.javabdd.JFactory;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The kernel on JavaBDD's pure-Java factory. A diagram's hash code is its node number, which serves as the handle. */
final class JavaBddKernel implements Kernel {
    /** A node, its copy while the table grows, and its share of the caches, whose entries are objects. */
    private static final int BYTES_PER_NODE = 100;

    /** Above this many nodes, the library's percentage of free ones can overflow. */
    private static final int MOST_NODES_IN_PERCENT = Integer.MAX_VALUE / 100;

    private final BDDFactory factory;
    private final Map<Integer, Held> held = new HashMap<>();
    private final Growth growth = new Growth();
    private final Meter meter;
    private final int limit;
    private final CubeTags tags;
    private final BDDPairing toNext;
    private final BDDPairing toCurrent;
    private int @Nullable [] table;
    private int pairs;

    /** One library reference shared by all of ours, because the library's counts stick at 1,023. */
    private static final class Held {
        final BDD bdd;
        int references;

        Held(BDD bdd) {
            this.bdd = bdd;
        }
    }

    JavaBddKernel(TableSize size) {
        int nodes = size.startNodes(BYTES_PER_NODE);
        factory = JFactory.init(nodes, nodes / TableSize.CACHE_RATIO);
        meter = new Meter(this::nodesInUse);
        factory.setCacheRatio(TableSize.CACHE_RATIO);
        factory.setMinFreeNodes(Growth.MIN_FREE_PERCENT / 100.0);
        factory.setMaxIncrease(0);
        limit = size.maxNodes(BYTES_PER_NODE);
        factory.setMaxNodeNum(limit);
        tags = new CubeTags(() -> JavaBddInternals.clearCaches(factory));
        listen();
        factory.setVarNum(2);
        toNext = factory.makePair();
        toCurrent = factory.makePair();
        own(factory.zero());
        own(factory.one());
    }

    /** The factory prints its events unless each has a callback; any harmless public method will do. */
    private void listen() {
        try {
            Method collecting = JavaBddKernel.class.getDeclaredMethod("onCollection", int.class);
            collecting.setAccessible(true);
            factory.registerGCCallback(this, collecting);
            Method harmless = Object.class.getMethod("hashCode");
            factory.registerResizeCallback(this, harmless);
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Called by the factory before and after each collection. What this throws ends the running operation. */
    void onCollection(int before) {
        if (before != 0) {
            meter.beforeCollection();
            return;
        }
        boolean stop = meter.afterCollection();
        // The table may be about to grow into another array.
        table = null;
        if (stop) {
            throw new Meter.Stopped();
        }
        int nodes = tableNodes();
        Growth.Action step = growth.afterCollection(nodes, nodes - factory.getNodeNum(), limit);
        if (step == Growth.Action.GIVE_UP) {
            throw new LimitReached(LimitReached.Kind.MEMORY);
        }
        if (nodes > MOST_NODES_IN_PERCENT) {
            // Whatever percentage the library arrives at, it is on the intended side of these.
            JavaBddInternals.setMinFreePercent(
                    factory, step == Growth.Action.GROW ? Integer.MAX_VALUE : Integer.MIN_VALUE);
        }
    }

    private int own(BDD result) {
        growth.afterOperation();
        int handle = result.hashCode();
        Held entry = held.get(handle);
        if (entry == null) {
            entry = new Held(result);
            held.put(handle, entry);
        } else {
            result.free();
        }
        entry.references++;
        return handle;
    }

    private Held entry(int handle) {
        return Objects.requireNonNull(held.get(handle));
    }

    private BDD get(int handle) {
        return entry(handle).bdd;
    }

    private int compute(Supplier<BDD> operation) {
        try {
            return own(operation.get());
        } catch (BDDException e) {
            throw translate(e);
        }
    }

    private int over(int cube, Function<BDDVarSet, BDD> operation) {
        BDDVarSet variables = get(cube).toVarSet();
        try {
            return compute(() -> operation.apply(variables));
        } finally {
            variables.free();
        }
    }

    private static RuntimeException translate(BDDException e) {
        return String.valueOf(e.getMessage()).contains("Number of nodes reached")
                ? new LimitReached(LimitReached.Kind.MEMORY)
                : e;
    }

    /** A reference straight to the library's method would keep its classes out of the class-data archive. */
    private int nodesInUse() {
        return factory.getNodeNum();
    }

    @Override
    public Meter meter() {
        return meter;
    }

    @Override
    public int tableNodes() {
        return factory.getNodeTableSize();
    }

    @Override
    public void declare(int total) {
        try {
            factory.setVarNum(2 * total);
        } catch (BDDException e) {
            throw translate(e);
        }
        for (; pairs < total; pairs++) {
            toNext.set(2 * pairs, 2 * pairs + 1);
            toCurrent.set(2 * pairs + 1, 2 * pairs);
        }
    }

    @Override
    public int variable(int index) {
        return own(factory.ithVar(index));
    }

    @Override
    public int not(int f) {
        return compute(() -> get(f).not());
    }

    @Override
    public int apply(Operator operator, int left, int right) {
        BDDFactory.BDDOp op =
                switch (operator) {
                    case AND -> BDDFactory.and;
                    case OR -> BDDFactory.or;
                    case XOR -> BDDFactory.xor;
                    case IFF -> BDDFactory.biimp;
                };
        return compute(() -> get(left).apply(get(right), op));
    }

    @Override
    public int ite(int condition, int then, int otherwise) {
        return compute(() -> get(condition).ite(get(then), get(otherwise)));
    }

    @Override
    public int exists(int f, int cube) {
        return over(cube, variables -> get(f).exist(variables));
    }

    @Override
    public int andExists(int left, int right, int cube) {
        tags.claim(cube);
        return over(cube, variables -> get(left).relprod(get(right), variables));
    }

    @Override
    public int simplify(int f, int care) {
        return compute(() -> get(f).simplify(get(care)));
    }

    @Override
    public int shift(int f, boolean forward) {
        return compute(() -> get(f).replace(forward ? toNext : toCurrent));
    }

    @Override
    public int satisfyOne(int f, int cube) {
        return over(cube, variables -> get(f).satOne(variables, false));
    }

    @Override
    public int retain(int f) {
        entry(f).references++;
        return f;
    }

    @Override
    public void release(int f) {
        Held entry = entry(f);
        if (--entry.references == 0) {
            held.remove(f);
            entry.bdd.free();
        }
    }

    @Override
    public int root(int f) {
        return JavaBddInternals.variable(table(), f);
    }

    @Override
    public int child(int f, boolean value) {
        return JavaBddInternals.child(table(), f, value);
    }

    private int[] table() {
        if (table == null) {
            table = JavaBddInternals.table(factory);
        }
        return table;
    }

    @Override
    public int[] partialResults() {
        return JavaBddInternals.referenceStack(factory);
    }

    @Override
    public int nodeCount(int[] diagrams) {
        return factory.nodeCount(Arrays.stream(diagrams).mapToObj(this::get).toList());
    }

    @Override
    public int nodeCount(int f) {
        return get(f).nodeCount();
    }

    @Override
    public BitSet support(int f) {
        BitSet support = new BitSet();
        int[] profile = get(f).varProfile();
        for (int variable = 0; variable < profile.length; variable++) {
            support.set(variable, profile[variable] > 0);
        }
        return support;
    }

    @Override
    public void abort() {
        // Dropping the tables makes the running operation throw at its next access.
        factory.done();
    }

    @Override
    public void close() {
        held.clear();
        table = null;
        if (factory.isInitialized()) {
            factory.done();
        }
    }
}
