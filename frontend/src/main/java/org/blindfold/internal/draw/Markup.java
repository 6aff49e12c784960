package org.blindfold.internal.draw;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Pattern;

/** Builds HTML and SVG. Text and attribute values are always escaped, so a model's names stay text. */
public final class Markup {
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private final StringBuilder text = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Where the closing bracket of the latest start tag is. */
    private int bracket;

    /** Opens an element; the attributes are names and values in turn. */
    public Markup open(String tag, Object... attributes) {
        bracket = text.append('<').append(tag).length();
        text.append('>');
        open.push(tag);
        return with(attributes);
    }

    /** Gives more attributes to the element that was opened last. */
    public Markup with(Object... attributes) {
        for (int i = 0; i < attributes.length; i += 2) {
            Object value = attributes[i + 1] instanceof Double number ? number(number) : attributes[i + 1];
            String attribute = " " + attributes[i] + "=\"" + escape(String.valueOf(value)) + '"';
            text.insert(bracket, attribute);
            bracket += attribute.length();
        }
        return this;
    }

    public Markup withIf(boolean wanted, String name, Object value) {
        return wanted ? with(name, value) : this;
    }

    public Markup text(String content) {
        text.append(escape(content));
        return this;
    }

    public Markup close() {
        text.append("</").append(open.pop()).append('>');
        return this;
    }

    /** A whole element with text in it. */
    public Markup element(String tag, String content, Object... attributes) {
        return open(tag, attributes).text(content).close();
    }

    /** Markup of our own; never anything from a model. */
    public Markup trusted(String markup) {
        text.append(markup);
        return this;
    }

    public static String number(double value) {
        return String.format(Locale.ROOT, "%.1f", value);
    }

    /** The text with those characters spelt out that no line can show, or that XML forbids. */
    static String printable(String text) {
        return UNPRINTABLE
                .matcher(text)
                .replaceAll(match -> String.format(
                        Locale.ROOT, "\\\\u%04x", (int) match.group().charAt(0)));
    }

    private static String escape(String content) {
        return content.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
