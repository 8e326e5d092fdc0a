package org.nasion.ui.feature;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;

/** Background work ends in any order. Of a series of requests, this lets only the latest deliver. Any thread may call. */
public final class Latest {
    private final AtomicLong count = new AtomicLong();

    /** A new request, in place of all earlier ones. */
    public Request next() {
        return new Request(count.incrementAndGet());
    }

    /** The request that is wanted now. */
    public Request current() {
        return new Request(count.get());
    }

    /** No request so far is wanted any more. */
    public void drop() {
        count.incrementAndGet();
    }

    /** One request. Ask it on the window's thread, just before its result is used. */
    public final class Request {
        private final long number;

        private Request(long number) {
            this.number = number;
        }

        public boolean isWanted() {
            return number == count.get();
        }

        public <T> Consumer<T> ifWanted(Consumer<T> receiver) {
            return result -> {
                if (isWanted()) {
                    receiver.accept(result);
                }
            };
        }
    }
}
