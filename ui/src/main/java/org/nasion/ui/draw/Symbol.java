package org.nasion.ui.draw;

/** The small shapes that tell a mark's status without its colour. */
@Deprecated
public enum Symbol {
    RING,
    DISC,
    CROSS,
    DIAMOND,
    SQUARE,
    TRIANGLE;

    private static final double STROKE = 0.2;

    /** The signed distance to the edge of a symbol of radius 1 centred on the origin, y downwards. */
    double distance(double x, double y) {
        double across = Math.abs(x);
        double along = Math.abs(y);
        return switch (this) {
            case RING -> Math.abs(Math.sqrt(x * x + y * y) - (1 - STROKE)) - STROKE;
            case DISC -> Math.sqrt(x * x + y * y) - 1;
            case CROSS -> Math.max(Math.abs(across - along) * 0.707 - STROKE, (across + along) * 0.707 - 1.15);
            case DIAMOND -> (across + along - 1.2) * 0.707;
            case SQUARE -> Math.max(across, along) - 0.85;
            case TRIANGLE -> Math.max(y - 0.9, across * 0.866 - (y + 1.1) * 0.5);
        };
    }
}
