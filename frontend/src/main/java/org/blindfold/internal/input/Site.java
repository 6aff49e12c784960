package org.blindfold.internal.input;

import org.antlr.v4.runtime.Token;

/** A token as the user wrote it, in one round of the loops around it. */
public record Site(Token token, Bindings scope) {
    public Site at(Token other) {
        return new Site(other, scope);
    }

    public int line() {
        return token.getLine();
    }

    public InputError error(String message) {
        return new InputError(Place.of(token), message + scope.where());
    }
}
