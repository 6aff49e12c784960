package org.blindfold.internal.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A variable over the codes {@code 0..size-1}: part of the state, or an agent's action. Compared by identity. */
public final class Variable {
    /** How the codes are read. */
    public enum Type {
        BOOLEAN,
        ENUMERATION,
        INTEGER
    }

    private final String name;
    private final Type type;
    private final List<String> values;
    private final Map<String, Integer> codes = new HashMap<>();
    private final long low;
    private final long size;

    private Variable(String name, Type type, List<String> values, long low, long size) {
        this.name = name;
        this.type = type;
        this.values = List.copyOf(values);
        this.low = low;
        this.size = size;
        for (String value : values) {
            codes.put(value, codes.size());
        }
    }

    public static Variable bool(String name) {
        return new Variable(name, Type.BOOLEAN, List.of("false", "true"), 0, 2);
    }

    /** A variable over distinct names. */
    public static Variable enumeration(String name, List<String> values) {
        return new Variable(name, Type.ENUMERATION, values, 0, values.size());
    }

    public static Variable integer(String name, long low, long high) {
        return new Variable(name, Type.INTEGER, List.of(), low, high - low + 1);
    }

    /** The name, as {@code Owner.variable} where an agent owns it. */
    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }

    /** The names of the codes; empty for an integer. */
    public List<String> values() {
        return values;
    }

    /** The integer that code 0 stands for. */
    public long low() {
        return low;
    }

    public long high() {
        return low + size - 1;
    }

    public long size() {
        return size;
    }

    public String valueName(long code) {
        return type == Type.INTEGER ? Long.toString(low + code) : values.get((int) code);
    }

    /** The code of a named value, or -1. */
    public int code(String value) {
        return codes.getOrDefault(value, -1);
    }

    /** Whether each named value of {@code other} is one of this variable too. */
    public boolean hasValuesOf(Variable other) {
        return codes.keySet().containsAll(other.values);
    }

    @Override
    public String toString() {
        return name;
    }
}
