package org.nasion.simulation;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.nasion.recording.Electrode;

/** A current dipole in a uniform conductor: the potential is the moment along the line of sight over the squared distance. */
final class Dipole {
    private final Vector3D position;
    private final Vector3D moment;

    Dipole(Electrode above, double depth, double tiltRadians, double turnRadians) {
        Vector3D outward = vectorOf(above);
        Vector3D across = outward.orthogonal();
        Vector3D sideways =
                new Vector3D(Math.cos(turnRadians), across, Math.sin(turnRadians), outward.crossProduct(across));
        position = outward.scalarMultiply(1 - depth);
        moment = new Vector3D(1, outward, Math.tan(tiltRadians), sideways).scalarMultiply(depth * depth);
    }

    double potentialAt(Electrode electrode) {
        Vector3D sight = vectorOf(electrode).subtract(position);
        return moment.dotProduct(sight) / Math.pow(sight.getNorm(), 3);
    }

    private static Vector3D vectorOf(Electrode electrode) {
        return new Vector3D(electrode.x(), electrode.y(), electrode.z());
    }
}
