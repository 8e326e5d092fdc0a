package org.nasion.app;

/** The entry point. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        System.exit(NasionCommand.commandLine().execute(arguments));
    }
}
