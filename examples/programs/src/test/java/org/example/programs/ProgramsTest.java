package org.example.programs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.inject.Guice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.motorik.api.Vec3;
import org.motorik.api.inject.BackendModule;
import org.motorik.hamilton.HamiltonModule;
import org.motorik.pga.PgaModule;

class ProgramsTest {
    private static final double ROOT_HALF = Math.sqrt(0.5);

    @TempDir
    Path folder;

    @Test
    void theHandleStaysOnItsCircleOnBothBackends() {
        for (BackendModule module : List.of(new HamiltonModule(), new PgaModule())) {
            Vec3 handle =
                    Guice.createInjector(module).getInstance(SwapBackends.class).handle();
            assertEquals(
                    0,
                    handle.minus(new Vec3(ROOT_HALF, ROOT_HALF, 0).scaled(0.8)).norm(),
                    1e-15);
        }
    }

    @Test
    void halfOfAQuarterTurnIsAnEighth() {
        double r = ROOT_HALF;
        assertArrayEquals(
                new double[] {r, -r, 0, 2 * r, r, r, 0, 2 * r, 0, 0, 1, 0.5, 0, 0, 0, 1},
                InterpolateMatrices.halfway().data,
                1e-15);
    }

    @Test
    void aSecondBecomesAHundredAndOnePoses() throws IOException {
        Path in = Files.writeString(folder.resolve("in.tum"), "0 0 0 0 0 0 0 1\n1 8 0 0 0 0 0 1\n");
        ResampleFile.main(new String[] {in.toString(), folder.resolve("out.csv").toString()});
        List<String> lines = Files.readAllLines(folder.resolve("out.csv"));
        assertEquals(102, lines.size());
        assertEquals("0.5,4,0,0,0,0,0,1", lines.get(51));
    }

    @Test
    void theTwistedLimbsMiddleRingKeepsItsRadius() throws IOException {
        SkinMesh.main(new String[] {
            "../../samples/limb.gltf", folder.resolve("out.obj").toString()
        });
        double least = Files.readAllLines(folder.resolve("out.obj")).stream()
                .filter(line -> line.startsWith("v "))
                .map(line -> line.split(" "))
                .filter(cells -> Math.abs(Double.parseDouble(cells[2]) - 1) < 1e-6)
                .mapToDouble(cells -> Math.hypot(Double.parseDouble(cells[1]), Double.parseDouble(cells[3])))
                .min()
                .orElseThrow();
        assertEquals(0.25, least, 1e-6);
    }
}
