package org.nasion.base;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** A failure that the user can act on. Its message names the file and the cause, and is shown with no stack trace. */
public class ProblemException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public ProblemException(String message) {
        super(message);
    }

    public ProblemException(String message, Throwable cause) {
        super(message, cause);
    }

    public ProblemException(Path file, String cause) {
        super(file + ": " + cause);
    }

    public ProblemException(Path file, IOException cause) {
        super(file + ": " + inPlainWords(cause), cause);
    }

    private static String inPlainWords(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        String reason = cause instanceof FileSystemException failure ? failure.getReason() : cause.getMessage();
        return reason == null ? "it could not be read or written" : reason;
    }
}
