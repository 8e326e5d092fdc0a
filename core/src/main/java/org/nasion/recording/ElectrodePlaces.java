package org.nasion.recording;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** Lays the 10-10 system on a sphere whose equator runs through nasion and inion, so that 10% is 18 degrees. */
final class ElectrodePlaces {
    private static final double STEP = 18;
    private static final double RING = 4 * STEP;
    private final Map<String, Electrode> places = new LinkedHashMap<>();

    private ElectrodePlaces() {}

    static Map<String, Electrode> byUpperCaseName() {
        ElectrodePlaces table = new ElectrodePlaces();
        table.add(at("Fpz", RING, 0));
        table.addPair("Fp", 1, at("", RING, STEP));
        List<String> inner = List.of("AF", "F", "FC", "C", "CP", "P", "PO");
        List<String> outer = List.of("AF", "F", "FT", "T", "TP", "P", "PO");
        for (int row = 0; row < inner.size(); row++) {
            table.addRow(inner.get(row), outer.get(row), row);
        }
        table.addPair("O", 1, at("", RING, 180 - STEP));
        table.add(at("Oz", RING, 180));
        table.addPair("O", 9, at("", 90, 180 - STEP));
        table.add(at("Iz", 90, 180));
        table.add(at("Nz", 90, 0));
        table.addPair("T", 1, at("", 88, 66));
        table.addPair("A", 1, at("", 104, 92));
        table.addPair("M", 1, at("", 104, 112));
        Map.of("T3", "T7", "T4", "T8", "T5", "P7", "T6", "P8")
                .forEach((old, modern) -> table.places.put(old, Objects.requireNonNull(table.places.get(modern))));
        return table.places;
    }

    private void addRow(String inner, String outer, int row) {
        double azimuth = (row + 2) * STEP;
        Electrode middle = at(inner + "z", (3 - row) * STEP, 0);
        Electrode edge = at("", RING, azimuth);
        add(middle);
        double arc = middle.radiansTo(edge);
        for (int quarter = 1; quarter < 4; quarter++) {
            double near = Math.sin(arc * (4 - quarter) / 4) / Math.sin(arc);
            double far = Math.sin(arc * quarter / 4) / Math.sin(arc);
            addPair(
                    inner,
                    2 * quarter - 1,
                    new Electrode(
                            "",
                            far * edge.x(),
                            near * middle.y() + far * edge.y(),
                            near * middle.z() + far * edge.z()));
        }
        addPair(outer, 7, edge);
        addPair(outer, 9, at("", 90, azimuth));
    }

    private void addPair(String prefix, int leftNumber, Electrode right) {
        add(new Electrode(prefix + leftNumber, -right.x(), right.y(), right.z()));
        add(new Electrode(prefix + (leftNumber + 1), right.x(), right.y(), right.z()));
    }

    private void add(Electrode electrode) {
        places.put(electrode.name().toUpperCase(Locale.ROOT), electrode);
    }

    private static Electrode at(String name, double degreesFromVertex, double degreesFromNose) {
        double polar = Math.toRadians(degreesFromVertex);
        double azimuth = Math.toRadians(degreesFromNose);
        return new Electrode(
                name, Math.sin(polar) * Math.sin(azimuth), Math.sin(polar) * Math.cos(azimuth), Math.cos(polar));
    }
}
