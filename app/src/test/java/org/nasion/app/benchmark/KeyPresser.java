package org.nasion.app.benchmark;

import java.awt.AWTException;
import java.awt.Robot;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/** A process on a virtual screen that presses the key of each code that it reads, and prints the moment of the press. */
final class KeyPresser {
    private KeyPresser() {}

    public static void main(String[] arguments) throws AWTException, IOException {
        Robot robot = new Robot();
        BufferedReader codes = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line = codes.readLine(); line != null; line = codes.readLine()) {
            int code = Integer.parseInt(line);
            long nanos = System.nanoTime();
            robot.keyPress(code);
            robot.keyRelease(code);
            System.out.println(nanos);
        }
    }
}
